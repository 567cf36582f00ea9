<?php

namespace Blogzone;

use WP_Post;

/** Judges an entry by what its page did: how much of it a visitor gets, and whether only WordPress can serve it. */
final class PageVerdict
{
    /** That of an ordinary entry. */
    public const USUAL = ['access' => 'open', 'reason' => null, 'noindex' => false, 'canonical' => null];

    /** @return array{access: string, reason: ?string, noindex: bool, canonical: ?string, hidesComments: bool, hasCommentForm: bool, text: ?string} */
    public static function of(OwnPage $page, WP_Post $post, bool $is_walled = false): array
    {
        $is_withheld = $page->body !== null && !post_password_required($post) && LostText::in($page->body, $post)
            && LostText::in($page->body . $page->parts->left_out_for_all($page->body), $post);
        [$access, $reason] = $page->body === null ? self::without_body($page, $post, $is_walled) : self::with_body($page, $post, $is_withheld);
        $canonical = $page->body === null ? '' : $page->canonical();
        return [
            'access' => $access,
            'reason' => $reason,
            'noindex' => $page->is_noindex && !Baseline::is_all('is_noindex'),
            'canonical' => in_array($canonical, ['', get_permalink($post)], true) ? null : $canonical,
            // A block theme shows the comments on a members-only post, though they discuss the text that it holds back.
            'hidesComments' => $is_withheld,
            'hasCommentForm' => !$is_withheld && ($is_walled || $page->comments->has_form($page->html)),
            // Null where there is no body for the blog to show.
            'text' => $page->body === null && !$is_walled ? null : md5(Markup::letters_in((string) $page->body)),
        ];
    }

    private static function without_body(OwnPage $page, WP_Post $post, bool $is_walled): array
    {
        if ($is_walled) {
            return ['open', null];
        }
        if (in_array($page->status, [410, 451], true) || self::is_editors_redirect($page)) {
            return ['open', 'redirect'];
        }
        $shows_title = $page->status === 200 && !(new LostText($page->visible_html()))->lacks($post->post_title);
        if (!$shows_title) {
            return ['closed', 'closed'];
        }
        return LostText::in($page->visible_html(), $post) ? ['restricted', 'restricted'] : ['open', 'other'];
    }

    /** An access plugin sends a visitor away for now, or to a place to sign in. Its members must still get here. */
    private static function is_editors_redirect(OwnPage $page): bool
    {
        if (!in_array($page->status, [301, 308], true) || preg_match('/log-?in|sign-?in|redirect/i', $page->location)) {
            return false;
        }
        $target = url_to_postid($page->location);
        return !$target || !Verdicts::stays(get_post($target));
    }

    private static function with_body(OwnPage $page, WP_Post $post, bool $is_withheld): array
    {
        $body = (string) $page->body;
        $is_page = is_post_type_hierarchical($post->post_type);
        // A theme may leave a title to the head.
        if (!in_array($page->status, [200, 401, 402, 403], true) || ($is_withheld && (new LostText($page->html))->lacks($post->post_title))) {
            return ['closed', 'closed'];
        }
        // The blog shows what a visitor gets of a post, and leads members on. A page is often all form.
        if ($is_withheld || $page->parts->differ_by_visitor) {
            $reason = $is_withheld ? 'restricted' : 'personal';
            return [$is_withheld || !$is_page ? 'restricted' : 'open', $is_page ? $reason : null];
        }
        // WordPress itself marks every page that has a password.
        if ($page->is_uncacheable && $post->post_password === '' && !Baseline::is_all('is_uncacheable')) {
            return ['open', 'uncacheable'];
        }
        if ($is_page && !post_password_required($post) && self::has_own_form($page, $post)) {
            return ['open', 'form'];
        }
        $is_blank = Markup::letters_in(Markup::without(['noscript'], $body)) === '' && !preg_match('/<(img|iframe|video|audio|form|svg)\b/i', $body);
        return ['open', $is_page && $is_blank && $page->parts->exist() ? 'script' : null];
    }

    /** One that posts to WordPress, and that is not added to every page. The blog sends Contact Form 7's itself. */
    private static function has_own_form(OwnPage $page, WP_Post $post): bool
    {
        $is_for_wordpress = fn (string $form): bool => strtolower(Markup::attribute($form, 'method')) === 'post'
            && strpos($form, 'wpcf7-form') === false
            && in_array(wp_parse_url(Markup::attribute($form, 'action'), PHP_URL_HOST), [null, wp_parse_url(site_url(), PHP_URL_HOST)], true);
        return preg_match('/<input\b[^>]*type=["\']?password/i', (string) $page->body)
            || array_filter(Markup::tags('form', $page->parts->html . $post->post_content), $is_for_wordpress);
    }
}
