<?php

namespace Blogzone;

use WP_Post;

/** Tells the zone of a redirect rule on a published entry, which the zone would otherwise just show. */
final class LiveRedirects
{
    private const MOST_HOPS = 10;
    private const NOWHERE = '/blogzone-has-nothing-here';

    public static function register(): void
    {
        AskedField::add('blogzone_redirect', [self::class, 'rule_on']);
    }

    /** Editors type a rule with the entry's address on WordPress, or on the blog, with its base path or without. */
    public static function rule_on(WP_Post $post): ?array
    {
        $on_blog = BlogUrl::of($post);
        if (!$on_blog) {
            return null;
        }
        $permalink = (string) get_permalink($post);
        $below_base = get_option('home') . substr($on_blog, strlen(BlogUrl::to()));
        $own = array_map([self::class, 'path_of'], [...(strpos($permalink, '?') ? [] : [$permalink]), $on_blog, $below_base]);
        foreach (array_filter(array_unique($own)) as $path) {
            $rule = RedirectRules::find($path);
            if ($rule && !self::leads_back($rule['location'], $own) && !self::takes_everything($path, $rule)) {
                return $rule;
            }
        }
        return null;
    }

    /**
     * At once, or through other rules.
     *
     * @param string[] $own
     */
    private static function leads_back(string $location, array $own): bool
    {
        $hosts = array_map(fn (string $url) => wp_parse_url($url, PHP_URL_HOST), ['/', get_option('home'), Settings::site_url()]);
        for ($hops = 0; $hops < self::MOST_HOPS && $location !== '' && in_array(wp_parse_url($location, PHP_URL_HOST), $hosts, true); $hops++) {
            if (in_array(self::path_of($location), $own, true)) {
                return true;
            }
            $location = RedirectRules::find(self::path_of($location))['location'] ?? '';
        }
        return false;
    }

    /** A rule that sends every path to one place closes WordPress's own pages, and is not meant for the blog's. */
    private static function takes_everything(string $path, array $rule): bool
    {
        $home = self::path_of(get_option('home'));
        $folder = strpos($path, Settings::base_path() . '/') === 0 ? Settings::base_path() : $home;
        $other = RedirectRules::find($folder . self::NOWHERE);
        $bare = fn (string $text): string => preg_replace('~/+(?=$|[?&#])~', '', urldecode($text));
        $expected = str_replace(substr(self::NOWHERE, 1), substr($path, strlen("$folder/")), $bare($other['location'] ?? ''));
        return $other && $other['status'] === $rule['status'] && $bare($rule['location']) === $expected;
    }

    private static function path_of(string $url): string
    {
        return untrailingslashit(rawurldecode((string) wp_parse_url($url, PHP_URL_PATH)));
    }
}
