<?php

namespace Blogzone;

use WP_Http;
use WP_Post;

/**
 * Sends visitors of WordPress's own pages to the same page of the blog, where the blog serves one. Other plugins get
 * their turn first. Admin, login, REST and cron never get here.
 */
final class FrontEnd
{
    /** WordPress's own tools load the front end with these. */
    private const TOOL_PARAMETERS = ['wp_scrape_key', 'wp_theme_preview', 'wp_site_preview', '_wp-find-template'];

    public static function register(): void
    {
        // SEO plugins answer for their sitemaps before there is a main query.
        add_action('wp_loaded', fn () => self::is_visit() && !self::must_stay() && self::redirect_to(MatchingUrl::of_sitemap()), PHP_INT_MIN);
        add_action('template_redirect', [self::class, 'begin'], 1);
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
        if (!self::is_visit() || !did_action('init') || !is_string($location) || self::must_stay() || self::is_member()) {
            return $location;
        }
        $url = WP_Http::make_absolute_url($location, get_option('home'));
        $id = strpos($url, trailingslashit(get_option('home'))) === 0 && !strpbrk($url, '?#') ? url_to_postid($url) : 0;
        $post = $id ? get_post($id) : null;
        $is_its_own = $post && untrailingslashit($url) === untrailingslashit((string) get_permalink($post));
        // A page that has not been judged may be a login or a cart.
        if (!$is_its_own || Verdicts::is_needed($post) || (is_post_type_hierarchical($post->post_type) && !Verdicts::current($post))) {
            return $location;
        }
        nocache_headers();
        return BlogUrl::of($post) ?? $location;
    }

    public static function begin(): void
    {
        if (self::is_at_blog_url() || self::is_turned_off()) {
            // WordPress's own redirects would lead to a URL that comes back here.
            self::skip_own_redirects();
        }
        if (self::must_stay() || self::is_embedded_or_service()) {
            return;
        }
        // As it was saved: an access plugin may write its message over the queried post.
        $post = is_singular() && !is_feed() && !is_attachment() && get_queried_object_id() > 0 ? get_post(get_queried_object_id()) : null;
        $is_own = $post instanceof WP_Post && BlogUrl::serves($post) && current_user_can('edit_post', $post->ID);
        if ($is_own && (is_preview() || $post->post_status !== 'publish') && !Verdicts::stays($post)) {
            PreviewLink::open($post);
        }
        $url = MatchingUrl::of_request();
        if (!$url || ($post && (Verdicts::is_needed($post) || self::is_member() || !empty(SlugClash::of($post)->is_hidden)))) {
            return;
        }
        if (is_404() || get_query_var('sitemap')) {
            self::redirect_to($url);
        }
        self::skip_own_redirects();
        if (is_feed()) {
            add_action('template_redirect', fn () => self::redirect_to($url), PHP_INT_MAX);
            return;
        }
        // A HEAD request would end before the page shows what it is.
        add_filter('exit_on_http_head', '__return_false');
        $is_judged = $post && Verdicts::current($post);
        OwnPage::capture($post->ID ?? 0, !$is_judged, function (OwnPage $page) use ($post, $url): void {
            if (!headers_sent() && self::blog_has($page, $post)) {
                self::send_redirect($url);
            } else {
                echo $page->html;
            }
        });
    }

    /** Whether the blog shows what this visitor was about to get. */
    private static function blog_has(OwnPage $page, ?WP_Post $post): bool
    {
        if ($page->has_crashed || Baseline::is_wall($page, false)) {
            return !$page->has_crashed;
        }
        if (!$post) {
            $is_plain = !MatchingUrl::own_parameters() || $page->has_themes_template;
            return $page->status === 200 && $page->has_template && $is_plain;
        }
        // WordPress marks every page of a signed-in user.
        $page->is_uncacheable = $page->is_uncacheable && !is_user_logged_in();
        $known = Verdicts::current($post);
        if ($page->body === null && $page->is_entry && !LostText::in($page->html, $post)) {
            return $page->status === 200 && $known !== null;
        }
        $verdict = PageVerdict::of($page, $post);
        // A query or a cookie may have changed what the page shows.
        $is_changed = $known && (MatchingUrl::own_parameters() || $_COOKIE) && !post_password_required($post) && $known['text'] !== $verdict['text'];
        return $page->status === 200 && !$is_changed && !Verdicts::is_needed($post, $verdict);
    }

    public static function skip_own_redirects(): void
    {
        remove_action('template_redirect', 'redirect_canonical');
        remove_action('template_redirect', 'wp_old_slug_redirect');
    }

    private static function must_stay(): bool
    {
        return !in_array($_SERVER['REQUEST_METHOD'] ?? '', ['GET', 'HEAD'], true)
            || PageRequest::subject() !== null || Probe::is_asking() || Visitor::is_zone() || self::is_turned_off()
            || in_array(http_response_code(), [410, 451], true) || self::is_at_blog_url()
            || array_intersect_key($_GET, array_flip(self::TOOL_PARAMETERS));
    }

    private static function is_embedded_or_service(): bool
    {
        return is_robots() || is_favicon() || is_embed() || is_trackback() || is_customize_preview();
    }

    /** The blog's links to a page that it serves too, such as for a form with a captcha. */
    private static function is_turned_off(): bool
    {
        return ($_GET['blogzone'] ?? '') === 'off';
    }

    /** The blog knows nobody, so a member or a customer may see more here. */
    private static function is_member(): bool
    {
        return is_user_logged_in() && !current_user_can('edit_posts');
    }

    /** If the blog's URL on the main domain leads here, say after a rollback, a redirect to it would loop. */
    private static function is_at_blog_url(): bool
    {
        $site_host = explode('://', Settings::site_url())[1];
        $hosts = array_map('strtolower', [$_SERVER['HTTP_HOST'] ?? '', $_SERVER['HTTP_X_FORWARDED_HOST'] ?? '']);
        return in_array($site_host, $hosts, true) && preg_match('~^' . Settings::base_path() . '([/?]|$)~', $_SERVER['REQUEST_URI'] ?? '');
    }

    private static function redirect_to(?string $url): void
    {
        if ($url) {
            self::send_redirect($url);
            exit;
        }
    }

    /** Permanent for search engines, but no browser or cache may remember it: tomorrow the page may be a login. */
    private static function send_redirect(string $url): void
    {
        $own = MatchingUrl::own_parameters();
        foreach (['Content-Length', 'Content-Encoding', 'Link'] as $header) {
            header_remove($header);
        }
        header('Cache-Control: no-store');
        wp_redirect($own ? $url . (strpos($url, '?') ? '&' : '?') . implode('&', $own) : $url, 301, 'Blogzone');
    }
}
