<?php

namespace Blogzone;

/** A URL that an editor typed or pasted into a menu or a field. */
final class TypedLink
{
    /** The blog's URL, if this is WordPress's own address for something that the blog serves. Else the same URL. */
    public static function moved(string $url): string
    {
        [$address, $fragment] = explode('#', $url, 2) + [1 => null];
        $moved = self::is_own($address) ? self::list_at($address) ?? BlogUrl::of(self::entry_at($address)) : null;
        if ($moved === null) {
            return $url;
        }
        $query = preg_grep('/^(p|page_id|post_type|lang)=|^$/', explode('&', (string) wp_parse_url($address, PHP_URL_QUERY)), PREG_GREP_INVERT);
        return $moved . ($query ? '?' . implode('&', $query) : '') . ($fragment === null ? '' : "#$fragment");
    }

    /** On the main domain, a link is a path. */
    public static function href(string $url): string
    {
        $origin = Settings::site_url();
        return $origin !== '' && strpos($url, "$origin/") === 0 && strpos($url, "$origin//") !== 0 ? substr($url, strlen($origin)) : $url;
    }

    private static function is_own(string $url): bool
    {
        $homes = [home_url(), ...array_column(Languages::all(), 'home')];
        return in_array(wp_parse_url($url, PHP_URL_HOST), array_map(fn (string $home) => wp_parse_url($home, PHP_URL_HOST), $homes), true);
    }

    private static function entry_at(string $url): ?\WP_Post
    {
        $id = url_to_postid($url);
        return $id ? get_post($id) : null;
    }

    private static function list_at(string $url): ?string
    {
        $is_here = fn ($link): bool => is_string($link) && self::key($link) === self::key($url);
        foreach (Languages::all() ?: ['' => ['home' => home_url('/')]] as $code => ['home' => $home]) {
            // Where WordPress's home is the main domain's, a link to it means the app.
            if ($is_here($home) && !$is_here(Settings::site_url())) {
                return BlogUrl::root($code);
            }
        }
        $slug = rawurldecode(wp_basename((string) wp_parse_url($url, PHP_URL_PATH)));
        $terms = $slug === '' ? [] : get_terms(['taxonomy' => array_filter(Registry::taxonomies(), 'taxonomy_exists'), 'slug' => $slug, 'hide_empty' => false, 'lang' => '']);
        foreach (is_array($terms) ? $terms : [] as $term) {
            if ($is_here(get_term_link($term))) {
                return BlogUrl::of($term);
            }
        }
        $types = array_filter(Registry::types(), fn (string $type) => $type !== 'post' && $is_here(get_post_type_archive_link($type)));
        return $types ? BlogUrl::type(current($types)) : null;
    }

    /** Without its scheme, its last slash, and any query but what names a page or a language. */
    private static function key(string $url): string
    {
        $parts = wp_parse_url($url) ?: [];
        $names = preg_grep('/^(p|page_id|cat|tag|s|lang|post_type)=/', explode('&', $parts['query'] ?? ''));
        return strtolower(($parts['host'] ?? '') . ':' . ($parts['port'] ?? '') . rawurldecode(untrailingslashit($parts['path'] ?? '')) . implode('&', $names));
    }
}
