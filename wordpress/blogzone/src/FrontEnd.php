<?php

namespace Blogzone;

use WP_Post;

/** Sends visitors of WordPress's own pages to the same page of the blog. Admin, login, REST and cron never get here. */
final class FrontEnd
{
    /** WordPress's own tools load the front end with these. */
    private const TOOL_PARAMETERS = ['wp_scrape_key', 'wp_theme_preview', 'wp_site_preview', '_wp-find-template'];

    public static function register(): void
    {
        // Before WordPress's own redirects, which would add a hop.
        add_action('template_redirect', [self::class, 'redirect'], 1);
    }

    public static function redirect(): void
    {
        if (self::is_at_blog_url()) {
            // WordPress's own redirects would lead to a URL that comes back here.
            remove_action('template_redirect', 'redirect_canonical');
            remove_action('template_redirect', 'wp_old_slug_redirect');
            return;
        }
        if (self::must_stay()) {
            return;
        }
        $post = is_singular() && !is_feed() ? get_queried_object() : null;
        $is_own = $post instanceof WP_Post && BlogUrl::serves($post) && current_user_can('edit_post', $post->ID);
        if ($is_own && (is_preview() || $post->post_status !== 'publish')) {
            PreviewLink::open($post);
        }
        if ($url = self::matching_url()) {
            wp_redirect(self::with_own_query($url), 301, 'Blogzone');
            exit;
        }
    }

    private static function must_stay(): bool
    {
        return !in_array($_SERVER['REQUEST_METHOD'] ?? '', ['GET', 'HEAD'], true)
            || is_robots() || is_favicon() || is_embed() || is_trackback() || is_customize_preview()
            || array_intersect_key($_GET, array_flip(self::TOOL_PARAMETERS));
    }

    /** If the blog's URL on the main domain leads here, say after a rollback, a redirect to it would loop. */
    private static function is_at_blog_url(): bool
    {
        $site_host = explode('://', Settings::site_url())[1];
        $hosts = array_map('strtolower', [$_SERVER['HTTP_HOST'] ?? '', $_SERVER['HTTP_X_FORWARDED_HOST'] ?? '']);
        return in_array($site_host, $hosts, true) && preg_match('~^' . Settings::base_path() . '([/?]|$)~', $_SERVER['REQUEST_URI'] ?? '');
    }

    /** Null where the blog has nothing that matches, such as a shop's products or the feed of one category. */
    private static function matching_url(): ?string
    {
        if (get_query_var('sitemap')) {
            return BlogUrl::to('sitemap.xml');
        }
        if (is_feed()) {
            return is_archive() || is_search() || is_comment_feed() ? null : BlogUrl::to('feed.xml');
        }
        if (is_404()) {
            $slug = get_query_var('name') ?: basename((string) get_query_var('pagename'));
            return BlogUrl::of(OldSlugs::find((string) $slug));
        }
        if (is_attachment()) {
            return wp_get_attachment_url(get_queried_object_id()) ?: null;
        }
        $page = (int) get_query_var('paged');
        if (is_search()) {
            $query = ['s' => get_search_query(false)] + ($page > 1 ? ['paged' => $page] : []);
            return BlogUrl::to() . '?' . http_build_query($query, '', '&');
        }
        if (is_singular() || is_date()) {
            return is_singular() ? BlogUrl::of(get_queried_object()) : BlogUrl::to();
        }
        $list = is_home() ? BlogUrl::to() : BlogUrl::of(get_queried_object());
        return $list && $page > 1 ? "$list/page/$page" : $list;
    }

    /** Keeps what the visitor added, such as utm_source, and drops what WordPress has just resolved. */
    private static function with_own_query(string $url): string
    {
        global $wp;
        $resolved = [...array_values($wp->public_query_vars), 'preview_id', 'preview_nonce'];
        $own = array_filter(
            explode('&', (string) wp_parse_url($_SERVER['REQUEST_URI'] ?? '', PHP_URL_QUERY)),
            fn (string $pair) => $pair !== '' && !in_array(urldecode(explode('=', $pair)[0]), $resolved, true)
        );
        return $own ? $url . (strpos($url, '?') ? '&' : '?') . implode('&', $own) : $url;
    }
}
