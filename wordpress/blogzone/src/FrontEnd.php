<?php

namespace Blogzone;

use WP_Http;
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
        add_filter('wp_redirect', [self::class, 'skip_hop'], 0);
    }

    public static function is_visit(): bool
    {
        return wp_using_themes() && !defined('REST_REQUEST');
    }

    /**
     * A redirect plugin's rule that leads to one of WordPress's own pages would be followed by ours.
     *
     * @param mixed $location
     * @return mixed
     */
    public static function skip_hop($location)
    {
        if (!self::is_visit() || !did_action('init') || !is_string($location) || self::must_stay() || is_feed() || self::is_at_blog_url()) {
            return $location;
        }
        $url = WP_Http::make_absolute_url($location, get_option('home'));
        $page = strtok($url, '?#');
        $id = strpos($page, trailingslashit(get_option('home'))) === 0 ? url_to_postid($page) : 0;
        $on_blog = $id && strpos($url, 'preview') === false ? BlogUrl::of(get_post($id)) : null;
        return $on_blog ? $on_blog . substr($url, strlen($page)) : $location;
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
            || Probe::is_asking() || Visitor::is_zone() || ($_GET['blogzone'] ?? '') === 'off'
            || in_array(http_response_code(), [410, 451], true)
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

    /** Null where the blog has nothing that matches, such as a shop's products or the feed of comments. */
    private static function matching_url(): ?string
    {
        if (get_query_var('sitemap')) {
            return BlogUrl::to('sitemap.xml');
        }
        if (is_404()) {
            return BlogUrl::of(OldSlugs::successor_here());
        }
        if (is_feed()) {
            $list = is_search() || is_comment_feed() || (is_archive() && Registry::is_of_older_zone()) ? null : self::list_url();
            return $list ? "$list/feed.xml" : null;
        }
        if (is_attachment()) {
            return wp_get_attachment_url(get_queried_object_id()) ?: null;
        }
        if (is_singular()) {
            return BlogUrl::of(get_queried_object());
        }
        $page = (int) get_query_var('paged');
        if (is_search()) {
            $query = ['s' => get_search_query(false)] + ($page > 1 ? ['paged' => $page] : []);
            return BlogUrl::root(Languages::current()) . '?' . http_build_query($query, '', '&');
        }
        $list = self::list_url();
        return $list && $page > 1 ? "$list/page/$page" : $list;
    }

    private static function list_url(): ?string
    {
        $language = Languages::current();
        $subject = get_queried_object();
        if (is_post_type_archive()) {
            return BlogUrl::type($subject->name ?? '', $language);
        }
        if (is_date()) {
            $digits = (string) get_query_var('m');
            $parts = $digits ? sscanf($digits, '%4d%2d%2d') : array_map('get_query_var', ['year', 'monthnum', 'day']);
            $date = array_map(fn ($part): string => sprintf('%02d', $part), array_filter($parts));
            return isset($date[0]) && !Registry::is_of_older_zone() ? BlogUrl::in($language, ...$date) : BlogUrl::posts($language);
        }
        // Polylang's home page of a language is an archive of that language.
        $is_index = is_home() || !is_archive() || ($subject->taxonomy ?? '') === 'language';
        if ($is_index) {
            return is_feed() ? BlogUrl::root($language) : BlogUrl::posts($language);
        }
        return BlogUrl::of($subject, $language);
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
