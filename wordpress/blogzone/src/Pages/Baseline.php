<?php

namespace Blogzone;

/**
 * What WordPress does to every page says nothing of one entry: some plugins mark all pages uncacheable, and a headless
 * site may hide or switch off its whole front end. The home page and the list of posts show what that is.
 */
final class Baseline
{
    private const PREFIX = 'blogzone_baseline_';
    private const NOWHERE = '/blogzone-has-nothing-here/';

    public static function matters_to(OwnPage $page): bool
    {
        return $page->body === null || $page->is_uncacheable || $page->is_noindex;
    }

    /** @return string[] The URLs that the zone must ask for first. */
    public static function unseen(OwnPage $page): array
    {
        $urls = [...self::urls(), ...($page->location === '' ? [] : [home_url(self::NOWHERE)])];
        return array_values(array_filter($urls, fn (string $url) => (self::of($url)['stamp'] ?? '') !== Verdicts::stamp()));
    }

    public static function note(string $url, OwnPage $page, string $stamp): void
    {
        update_option(self::PREFIX . md5($url), [
            'stamp' => $stamp,
            'is_uncacheable' => $page->is_uncacheable,
            'is_noindex' => $page->is_noindex,
            'look' => self::look_of($page),
        ], false);
    }

    public static function is_all(string $fact): bool
    {
        return !array_filter(self::urls(), fn (string $url) => empty(self::of($url)[$fact]));
    }

    /**
     * Whether the page is only what a switched-off front end answers everywhere. A site that asks every visitor to sign
     * in is closed, unless the zone was given a login to read it with.
     */
    public static function is_wall(OwnPage $page, bool $has_login): bool
    {
        $look = $page->body === null ? self::look_of($page) : '';
        $looks_alike = fn (string $url): bool => $look === (self::of($url)['look'] ?? null);
        // A rule that sends every path to another host may spare the home page.
        $urls = self::is_own_host($page->location) ? self::urls() : [home_url(self::NOWHERE)];
        if (array_filter($urls, $looks_alike) !== $urls) {
            return false;
        }
        return $has_login || !self::asks_to_sign_in($page);
    }

    private static function asks_to_sign_in(OwnPage $page): bool
    {
        if ($page->location === '') {
            return $page->status === 401 || preg_match('/type=["\']?password|\b(log|sign)[ -]?(in|on)\b|\bmember|\bsubscri/i', $page->visible_html());
        }
        $leaves = strpos($page->location, Settings::site_url()) === 0 || strpos($page->location, '/wp-admin') !== false;
        return !$leaves && (self::is_own_host($page->location) || preg_match('/log-?(in|on)|sign-?in|auth|sso|saml/i', $page->location));
    }

    private static function is_own_host(string $url): bool
    {
        return in_array(self::origin_of($url), [':', self::origin_of(site_url())], true);
    }

    private static function origin_of(string $url): string
    {
        return wp_parse_url($url, PHP_URL_HOST) . ':' . wp_parse_url($url, PHP_URL_PORT);
    }

    private static function look_of(OwnPage $page): string
    {
        $target = $page->location === '' ? Markup::letters_in($page->visible_html()) : self::origin_of($page->location);
        return md5("$page->status $target");
    }

    /** @return string[] */
    private static function urls(): array
    {
        if (!StaticPages::front()) {
            return [home_url('/')];
        }
        return [home_url('/'), StaticPages::posts() ? (string) get_permalink(StaticPages::posts()) : home_url('/?post_type=post')];
    }

    private static function of(string $url): array
    {
        return get_option(self::PREFIX . md5($url)) ?: [];
    }
}
