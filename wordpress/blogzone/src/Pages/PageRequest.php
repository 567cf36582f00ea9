<?php

namespace Blogzone;

use WP_Post;
use WP_Query;

/**
 * The zone's signed request for an entry's own page. It comes as a POST, which no page cache answers or keeps, and
 * WordPress then runs as for an anonymous visitor's GET. The reply is a record of that page, in place of its HTML.
 */
final class PageRequest
{
    /** Page caches that run as plugins pass these by. */
    private const COOKIES = ['wordpress_no_cache' => '1', 'comment_author_blogzone' => '1'];

    /** @var array{id: string, url: string, nonce: string, preview?: string, login?: string}|null */
    private static ?array $asked = null;
    private static ?WP_Post $post = null;
    private static string $stamp = '';

    /** Runs as the plugin loads, before others have looked at the request. */
    public static function intercept(): void
    {
        if (!isset($_SERVER['HTTP_X_BLOGZONE_PAGE']) || ($_SERVER['REQUEST_METHOD'] ?? '') !== 'POST') {
            return;
        }
        $body = (string) file_get_contents('php://input');
        [$time, $signature] = explode(' ', $_SERVER['HTTP_X_BLOGZONE_PAGE'] . ' ');
        if (!Settings::is_signed("page.$time.$body", $signature, $time)) {
            self::send(['code' => 'blogzone_signature_invalid'], 403);
            exit;
        }
        parse_str($body, $asked);
        self::$asked = $asked;
        self::become_visit($asked['url']);
        Embeds::watch_content();
        add_action('wp_loaded', [self::class, 'prepare'], PHP_INT_MIN);
        OwnPage::capture((int) $asked['id'], !isset($asked['preview']), [self::class, 'answer']);
    }

    /** The entry that is being rendered for the zone: zero for a baseline page, and null in any other request. */
    public static function subject(): ?int
    {
        return self::$asked ? (int) self::$asked['id'] : null;
    }

    private static function become_visit(string $url): void
    {
        $parts = wp_parse_url($url);
        $query = $parts['query'] ?? '';
        $_SERVER = [
            'REQUEST_METHOD' => 'GET',
            'REQUEST_URI' => ($parts['path'] ?? '/') . ($query === '' ? '' : "?$query"),
            'QUERY_STRING' => $query,
            'HTTP_HOST' => $parts['host'] . (isset($parts['port']) ? ":{$parts['port']}" : ''),
            'HTTPS' => $parts['scheme'] === 'https' ? 'on' : 'off',
            'HTTP_ACCEPT' => 'text/html',
            'HTTP_USER_AGENT' => 'Mozilla/5.0 (compatible; Blogzone)',
            'HTTP_COOKIE' => http_build_query(self::COOKIES, '', '; '),
        ] + array_diff_key($_SERVER, array_flip(['PATH_INFO', 'CONTENT_TYPE', 'CONTENT_LENGTH', 'HTTP_AUTHORIZATION', 'PHP_AUTH_USER', 'PHP_AUTH_PW']));
        parse_str($query, $_GET);
        [$_POST, $_REQUEST, $_COOKIE] = [[], $_GET, self::COOKIES];

        add_filter('determine_current_user', '__return_zero', PHP_INT_MAX);
        // A draft has no address yet to be put right.
        add_filter('redirect_canonical', '__return_false', PHP_INT_MAX);
        add_filter('pll_check_canonical_url', '__return_false');
        // "Discourage search engines" would hide which entries an editor marked noindex.
        add_filter('pre_option_blog_public', fn (): string => '1');
        // The blog shows an entry on one page.
        add_filter('content_pagination', fn ($pages, $post) => $post->ID === self::subject() ? [implode("\n\n", $pages)] : $pages, PHP_INT_MAX, 2);
        // Stylesheets tells core's own CSS by its files.
        add_filter('styles_inline_size_limit', '__return_zero');
    }

    public static function prepare(): void
    {
        $id = (int) self::subject();
        self::$post = $id ? get_post($id) : null;
        self::$stamp = Verdicts::stamp(self::$post);
        // The zone has checked the reader's password, or shows nothing of the text.
        add_filter('post_password_required', fn ($required, $post) => $required && ($post->ID ?? 0) !== $id, PHP_INT_MIN, 2);
        if (!isset(self::$asked['preview'])) {
            return;
        }
        $user = PreviewToken::check($id, self::$asked['preview']);
        self::$post = is_wp_error($user) ? null : PreviewEndpoint::with_unsaved_changes(self::$post, self::$asked['preview'], $user);
        // The unsaved text must not reach a persistent object cache.
        wp_suspend_cache_addition(true);
        add_filter('the_posts', function ($posts, WP_Query $query) {
            $query->is_preview = $query->is_preview || $query->is_main_query();
            return self::$post && $query->is_main_query() ? [clone self::$post] : $posts;
        }, PHP_INT_MIN, 2);
    }

    public static function answer(OwnPage $page): void
    {
        self::send(['nonce' => self::$asked['nonce']] + self::record_of($page));
    }

    private static function record_of(OwnPage $page): array
    {
        // Maintenance, a rate limit or a crash says nothing of who may read the entry.
        if ($page->has_crashed || $page->status > 500 || $page->status === 429) {
            return ['failure' => $page->has_crashed ? 500 : $page->status];
        }
        if (!did_action('wp_loaded')) {
            self::prepare();
        }
        if (!self::subject()) {
            Baseline::note(self::$asked['url'], $page, self::$stamp);
            return [];
        }
        [$post, $is_preview] = [self::$post, isset(self::$asked['preview'])];
        if (!$post || (!$is_preview && $post->post_status !== 'publish')) {
            return ['missing' => true];
        }
        if (Baseline::matters_to($page) && $unseen = Baseline::unseen($page)) {
            return ['baseline' => $unseen];
        }
        $is_walled = Baseline::is_wall($page, isset(self::$asked['login'])) || self::leads_to_blog($page, $post);
        if ($page->body === null && ($is_walled || ($page->is_entry && !LostText::in($page->html, $post)))) {
            $page->render_bare($post, $is_walled);
        }
        $verdict = PageVerdict::of($page, $post, $is_walled);
        if (!$is_preview) {
            Verdicts::save($post, $verdict, self::$stamp);
        }
        return Verdicts::summary($post, $verdict) + [
            'url' => self::public_url($post),
            'redirect' => $verdict['reason'] === 'redirect' ? ['status' => $page->status, 'location' => $page->location] : null,
            'body' => $page->body === null ? null : Stylesheets::of($page->html_around_body()) . $page->body,
            'embeds' => Embeds::of($post),
            'head' => $page->body === null ? null : $page->head(!Baseline::is_all('is_noindex')),
            'comments' => $verdict['hidesComments'] ? [] : ($is_walled ? null : $page->comments->shown_in($page->html)),
            'showsImage' => $page->shows_image_of($post),
        ];
    }

    /** A site that moved in may have rules of its own for what this plugin does. */
    private static function leads_to_blog(OwnPage $page, WP_Post $post): bool
    {
        $bare = fn (string $url): string => strtolower(untrailingslashit(rawurldecode(explode('?', $url)[0])));
        return $page->body === null && $bare($page->location) === $bare(BlogUrl::of($post) ?? '-');
    }

    /** Where the Site Address is on the main domain, the permalink would lead back to the blog. */
    private static function public_url(WP_Post $post): string
    {
        $permalink = (string) get_permalink($post);
        return strpos($permalink, Settings::site_url() . '/') === 0
            ? add_query_arg([$post->post_type === 'page' ? 'page_id' : 'p' => $post->ID, 'blogzone' => 'off'], site_url('/'))
            : $permalink;
    }

    private static function send(array $reply, int $status = 200): void
    {
        if (!headers_sent()) {
            header_remove();
            header("HTTP/1.1 $status " . get_status_header_desc($status), true, $status);
            header('Content-Type: application/json; charset=UTF-8');
            header('Cache-Control: no-store, private');
        }
        echo json_encode($reply, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_INVALID_UTF8_SUBSTITUTE);
    }
}
