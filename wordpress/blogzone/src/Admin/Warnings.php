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
        Notices::in_lists('blogzone', function (WP_Post $post): ?array {
            $clash = $post->post_status === 'publish' ? SlugClash::of($post) : null;
            $label = empty($clash->is_hidden) ? __('Hides another page of the blog', 'blogzone') : __('Hidden on the blog', 'blogzone');
            return $clash ? [$label, self::text_of($clash)] : null;
        });
        // Each save returns the post, so the block editor's warning follows the slug.
        Hooks::listen(['rest_prepare_post', 'rest_prepare_page'], function ($response, WP_Post $post, $request): void {
            $is_one_post = $request['id'] || $request->get_method() !== 'GET';
            if ($request['context'] === 'edit' && $is_one_post && isset($response->data)) {
                $response->data[self::FIELD] = self::text_of(SlugClash::of($post));
            }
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

    /** Titles and names are stored as HTML. */
    private static function text_of(?SlugClash $clash): string
    {
        return $clash ? html_entity_decode(wp_strip_all_tags($clash->message), ENT_QUOTES | ENT_HTML5, 'UTF-8') : '';
    }
}
