<?php

namespace Blogzone;

use WP_Error;
use WP_Post;
use WP_REST_Posts_Controller;
use WP_REST_Request;

/** GET blogzone/v1/preview/<id>?token=…: one post in the shape of wp/v2, with its unsaved changes. */
final class PreviewEndpoint
{
    private const FIELDS = 'id,type,status,slug,link,date,date_gmt,modified,modified_gmt,title,content,excerpt,author,'
        . 'featured_media,parent,sticky,blogzone_authors,blogzone_primary_category,blogzone_language,'
        . 'blogzone_translations,blogzone_fields,blogzone_comments_open,_links';

    public static function register(): void
    {
        add_action('rest_api_init', fn () => register_rest_route('blogzone/v1', '/preview/(?P<id>\d+)', [
            'callback' => [self::class, 'answer'],
            'permission_callback' => fn (WP_REST_Request $request) => self::sign_in($request->get_url_params()['id'], $request['token']),
        ]));
        // Last, so that the token also opens a site whose REST API refuses visitors. It does so for this route alone.
        add_filter('rest_authentication_errors', function ($result) {
            $route = $GLOBALS['wp']->query_vars['rest_route'] ?? '';
            $is_preview = is_string($route) && preg_match('~^/blogzone/v1/preview/(\d+)$~D', $route, $match);
            return $is_preview ? self::sign_in($match[1], $_GET['token'] ?? '') : $result;
        }, PHP_INT_MAX);
    }

    public static function answer(WP_REST_Request $request): array
    {
        $post = self::with_unsaved_changes(get_post((int) $request->get_url_params()['id']), $request['token'], get_current_user_id());
        $view = new WP_REST_Request('GET');
        $taxonomies = array_map(fn ($taxonomy) => $taxonomy->rest_base ?: $taxonomy->name, get_object_taxonomies($post, 'objects'));
        $fields = [self::FIELDS, ...array_values($taxonomies)];
        $view->set_query_params(['context' => 'view', '_fields' => implode(',', $fields)]);
        // The editor's link names the picture, and could name another's locked post in its place.
        $picture = (int) get_post_thumbnail_id($post);
        $readable = $picture && get_post_type($picture) === 'attachment' ? [$post->ID, $picture] : [$post->ID];
        // The link may be passed on, so its blocks must not show what else this user may read.
        $response = Visitor::run(
            fn () => (new WP_REST_Posts_Controller($post->post_type))->prepare_item_for_response($post, $view),
            $readable
        );

        $data = rest_get_server()->response_to_data($response, ['author', 'wp:featuredmedia', 'wp:term']);
        unset($data['_links']);
        // The controller reads the title from the saved post.
        $data['title']['rendered'] = apply_filters('the_title', $post->post_title, $post->ID);
        $data['edit_link'] = get_edit_post_link($post->ID, 'raw');
        return $data;
    }

    /**
     * @param mixed $token
     * @return true|WP_Error
     */
    private static function sign_in(string $post, $token)
    {
        $user = PreviewToken::check((int) $post, $token);
        if (is_wp_error($user)) {
            return $user;
        }
        wp_set_current_user($user);
        return true;
    }

    /** Nothing is written: the changes live in a copy of the post, and in a filter for this request. */
    public static function with_unsaved_changes(WP_Post $saved, string $token, int $user): WP_Post
    {
        $post = clone $saved;
        $post->post_password = '';
        $meta = ['_thumbnail_id' => PreviewLink::unsaved_image($token)];

        $autosave = wp_get_post_autosave($post->ID, $user);
        // A post that was scheduled in its first save counts as modified in the future.
        $saved_at = $post->post_modified > current_time('mysql') ? '' : $post->post_modified;
        if ($autosave && $autosave->post_modified >= $saved_at) {
            foreach (['post_title', 'post_content', 'post_excerpt'] as $field) {
                $post->$field = $autosave->$field;
            }
            // Footnotes, ACF's fields, and other meta that is kept with revisions.
            foreach (array_keys(get_post_meta($autosave->ID)) as $key) {
                $meta[$key] ??= get_post_meta($autosave->ID, $key, true);
            }
        }
        add_filter('get_post_metadata', function ($value, $id, $key) use ($post, $meta) {
            return (int) $id === $post->ID && isset($meta[$key]) ? [$meta[$key]] : $value;
        }, 10, 3);
        return $post;
    }
}
