<?php

namespace Blogzone;

use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

/** Mends two cases in which WordPress does not say what a post's featured image is. */
final class FeaturedImage
{
    public static function register(): void
    {
        AskedField::add('blogzone_image', [self::class, 'if_hidden']);
        Hooks::listen('rest_prepare_autosave', [self::class, 'preview_without']);
    }

    /**
     * REST hides a picture while the post that it was first uploaded to is not published, though other posts show it.
     *
     * @return ?array In the shape of wp/v2/media. Null where REST has it.
     */
    public static function if_hidden(WP_Post $post, WP_REST_Request $request): ?array
    {
        $id = (int) get_post_thumbnail_id($post);
        $image = $id ? get_post($id) : null;
        $parent = $image && $image->post_status === 'inherit' && $image->post_parent ? get_post($image->post_parent) : null;
        if (!$parent || Visitor::is_locked_out($post, $request)) {
            return null;
        }
        if ($parent->post_status === 'publish' && !empty(get_post_type_object($parent->post_type)->show_in_rest)) {
            return null;
        }
        return [
            'id' => $id,
            'source_url' => (string) wp_get_attachment_url($id),
            'alt_text' => (string) get_post_meta($id, '_wp_attachment_image_alt', true),
            'caption' => ['rendered' => wptexturize($image->post_excerpt)],
            'media_details' => (object) wp_array_slice_assoc(wp_get_attachment_metadata($id) ?: [], ['width', 'height']),
        ];
    }

    /**
     * The block editor puts the unsaved image in an autosave's preview link, but nothing if it was removed. So the
     * link that it starts from says "none".
     *
     * @param mixed $response
     */
    public static function preview_without($response, WP_Post $autosave, WP_REST_Request $request): void
    {
        // The editor's page holds some replies, and its own requests have this parameter.
        $is_for_editor = is_admin() || isset($request['_locale']);
        if ($is_for_editor && $response instanceof WP_REST_Response && isset($response->data['preview_link'])) {
            $response->data['preview_link'] = add_query_arg('_thumbnail_id', -1, $response->data['preview_link']);
        }
    }
}
