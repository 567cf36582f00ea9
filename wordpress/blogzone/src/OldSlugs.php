<?php

namespace Blogzone;

use WP_Error;
use WP_Post;
use WP_REST_Request;

/** Tells the zone which post once had a slug. REST cannot, and WordPress keeps no old slugs for pages. */
final class OldSlugs
{
    public const META_KEY = '_blogzone_old_slug';

    public static function register(): void
    {
        add_action('post_updated', [self::class, 'remember'], 10, 3);
        add_action('rest_api_init', fn () => register_rest_route('blogzone/v1', '/old-slug', [
            'callback' => [self::class, 'answer'],
            'permission_callback' => '__return_true',
            'args' => ['slug' => ['type' => 'string', 'required' => true, 'maxLength' => 600]],
        ]));
    }

    /** Also when a post stops being public: it may be renamed as a draft, and WordPress would not note that. */
    public static function remember($id, WP_Post $after, WP_Post $before): void
    {
        $left_its_url = $after->post_name !== $before->post_name || $after->post_status !== 'publish';
        if (BlogUrl::serves($before) && $before->post_status === 'publish' && $left_its_url) {
            if (!in_array($before->post_name, get_post_meta($id, self::META_KEY), true)) {
                add_post_meta($id, self::META_KEY, $before->post_name);
            }
        }
    }

    /** @return array|WP_Error */
    public static function answer(WP_REST_Request $request)
    {
        $post = self::find($request['slug']);
        return $post
            ? ['id' => $post->ID, 'type' => $post->post_type]
            : new WP_Error('blogzone_no_old_slug', __('No published post had this slug.', 'blogzone'), ['status' => 404]);
    }

    /** @param string $slug Percent-encoded or not. If several posts had it, the last to have it wins. */
    public static function find(string $slug): ?WP_Post
    {
        global $wpdb;
        $stored = strtolower(rawurlencode(rawurldecode($slug)));
        $id = $wpdb->get_var($wpdb->prepare(
            "SELECT ID FROM $wpdb->posts JOIN $wpdb->postmeta ON post_id = ID
             WHERE meta_key IN ('_wp_old_slug', %s) AND meta_value = %s AND post_name <> %s
             AND post_status = 'publish' AND post_type IN ('post', 'page') ORDER BY meta_id DESC LIMIT 1",
            self::META_KEY,
            $stored,
            $stored
        ));
        return $id ? get_post($id) : null;
    }
}
