<?php

namespace Blogzone;

use WP_Post;

/** Shows SlugClash and Unfollowed where editors work: in both editors, in lists, and on the screens of settings. */
final class Warnings
{
    private const FIELD = 'blogzone_warning';

    public static function register(): void
    {
        add_action('admin_notices', [self::class, 'on_screen']);
        add_filter('display_post_states', [self::class, 'in_list'], 10, 2);
        // Each save returns the post, so the block editor's warning follows the slug.
        foreach (['post', 'page'] as $type) {
            add_filter("rest_prepare_$type", function ($response, WP_Post $post, $request) {
                $is_one_post = $request['id'] || $request->get_method() !== 'GET';
                if ($request['context'] === 'edit' && $is_one_post && isset($response->data)) {
                    $response->data[self::FIELD] = self::text_of(SlugClash::of($post));
                }
                return $response;
            }, 10, 3);
        }
        add_action('enqueue_block_editor_assets', function (): void {
            wp_enqueue_script('blogzone-warning', plugins_url('assets/warning.js', PLUGIN_FILE), ['wp-data', 'wp-notices'], VERSION, true);
        });
    }

    public static function on_screen(): void
    {
        $screen = get_current_screen();
        if (!$screen || $screen->is_block_editor()) {
            return;
        }
        $post = $screen->base === 'post' ? get_post() : null;
        foreach (array_filter($post ? [self::text_of(SlugClash::of($post))] : Unfollowed::on($screen)) as $message) {
            printf('<div class="notice notice-%s"><p>%s</p></div>', $post ? 'warning' : 'info', esc_html($message));
        }
    }

    /**
     * @param mixed $states
     * @param WP_Post|mixed $post
     * @return mixed
     */
    public static function in_list($states, $post)
    {
        $clash = $post instanceof WP_Post && $post->post_status === 'publish' ? SlugClash::of($post) : null;
        if ($clash && is_array($states)) {
            $label = $clash->is_hidden ? __('Hidden on the blog', 'blogzone') : __('Hides another page of the blog', 'blogzone');
            $states['blogzone'] = sprintf('<span title="%s">%s</span>', esc_attr(self::text_of($clash)), esc_html($label));
        }
        return $states;
    }

    /** Titles and names are stored as HTML. */
    private static function text_of(?SlugClash $clash): string
    {
        return $clash ? html_entity_decode(wp_strip_all_tags($clash->message), ENT_QUOTES | ENT_HTML5, 'UTF-8') : '';
    }
}
