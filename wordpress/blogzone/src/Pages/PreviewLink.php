<?php

namespace Blogzone;

use WP_Post;

/**
 * Preview buttons lead to an admin URL that makes a token and passes on to the main domain. A token put in the
 * editor's page would have expired by the time that the editor pressed the button.
 */
final class PreviewLink
{
    private const ACTION = 'blogzone_preview';

    public static function register(): void
    {
        add_filter('preview_post_link', [self::class, 'replace'], 10, 2);
        // No nonce: this changes no content, and leads only to the site that an administrator set.
        add_action('admin_post_' . self::ACTION, fn () => self::open(get_post(absint($_GET['post'] ?? 0))));
        add_action('admin_post_nopriv_' . self::ACTION, 'auth_redirect');
    }

    public static function to(WP_Post $post): string
    {
        return admin_url('admin-post.php?action=' . self::ACTION . "&post=$post->ID");
    }

    public static function replace($link, WP_Post $post)
    {
        if (!BlogUrl::serves($post) || Verdicts::stays($post)) {
            return $link;
        }
        wp_parse_str((string) wp_parse_url((string) $link, PHP_URL_QUERY), $query);
        return add_query_arg(wp_array_slice_assoc($query, ['_thumbnail_id']), self::to($post));
    }

    /** Redirects, and ends the request. */
    public static function open(?WP_Post $post): void
    {
        if (!$post || !BlogUrl::serves($post) || !current_user_can('edit_post', $post->ID)) {
            wp_die(esc_html__('You may not preview this post.', 'blogzone'), 403);
        }
        $token = PreviewToken::make($post->ID, get_current_user_id());
        // An autosave has no featured image: both editors put the unsaved one in the link.
        if (isset($_GET['_thumbnail_id'])) {
            set_transient(self::image_key($token), (string) max(0, (int) $_GET['_thumbnail_id']), PreviewToken::LIFETIME);
        } else {
            delete_transient(self::image_key($token));
        }
        nocache_headers();
        wp_redirect(BlogUrl::to('preview', (string) $post->ID) . "?token=$token", 302, 'Blogzone');
        exit;
    }

    /** The featured image that the editor showed when the token was made: 0 for none, null if it did not say. */
    public static function unsaved_image(string $token): ?int
    {
        $id = get_transient(self::image_key($token));
        return $id === false ? null : (int) $id;
    }

    private static function image_key(string $token): string
    {
        return 'blogzone_preview_' . md5($token);
    }
}
