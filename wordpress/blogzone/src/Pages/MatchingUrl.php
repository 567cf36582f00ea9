<?php

namespace Blogzone;

/** The blog's URL for what this request asks of WordPress's front end. */
final class MatchingUrl
{
    /** The query variables whose meaning the blog's URLs have too. */
    private const FOLLOWED = [
        'p', 'page_id', 'name', 'pagename', 'page', 'paged', 'cpage', 'preview', 'post_type', 'attachment', 'attachment_id',
        'm', 'year', 'monthnum', 'day', 'hour', 'minute', 'second', 'author', 'author_name', 'cat', 'category_name', 'tag',
        'taxonomy', 'term', 's', 'feed', 'lang',
    ];

    /** For an SEO plugin's sitemap: its index, or a part that lists what the blog serves. */
    public static function of_sitemap(): ?string
    {
        $home = preg_quote(trailingslashit((string) wp_parse_url(get_option('home'), PHP_URL_PATH)), '~');
        $kinds = implode('|', [...Registry::types(), ...Registry::taxonomies(), 'author']);
        $path = (string) wp_parse_url($_SERVER['REQUEST_URI'] ?? '', PHP_URL_PATH);
        $is_sitemap = preg_match("~^$home(sitemaps?|sitemap[_-]index|($kinds)-sitemap\d*|sitemap-(post-type|taxonomy)-($kinds)(-\d+)?)\.xml$~", $path);
        return $is_sitemap ? BlogUrl::to('sitemap.xml') : null;
    }

    /** Null where the blog has nothing that matches, such as a shop's products or the feed of comments. */
    public static function of_request(): ?string
    {
        if (get_query_var('sitemap')) {
            return BlogUrl::to('sitemap.xml');
        }
        if (is_404()) {
            return BlogUrl::of(OldSlugs::successor_here());
        }
        if (self::asks_for_more()) {
            return null;
        }
        if (is_feed()) {
            $list = is_search() || is_comment_feed() ? null : self::list_url();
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
            return isset($date[0]) ? BlogUrl::in($language, ...$date) : BlogUrl::posts($language);
        }
        // Polylang's home page of a language is an archive of that language.
        $is_index = is_home() || !is_archive() || ($subject->taxonomy ?? '') === 'language';
        if ($is_index) {
            return is_feed() ? BlogUrl::root($language) : BlogUrl::posts($language);
        }
        return BlogUrl::of($subject, $language);
    }

    /** A plugin's endpoint, as in /account/orders/, a type that is not served, or two filters at once. */
    private static function asks_for_more(): bool
    {
        global $wp;
        wp_parse_str((string) $wp->matched_query, $in_path);
        $asked = array_intersect_key($in_path + $_GET, $wp->query_vars);
        $served = [...array_map('get_post_type_object', Registry::types()), ...array_map('get_taxonomy', Registry::taxonomies())];
        $filters = [is_category(), is_tag(), is_tax() && !is_tax('language'), is_author(), is_date(), is_search()];
        return array_diff(array_keys($asked), self::FOLLOWED, array_column(array_filter($served), 'query_var'))
            || array_diff((array) ($asked['post_type'] ?? []), Registry::types())
            || count(array_filter($filters)) > 1;
    }

    /** @return string[] What the visitor added to the query, such as utm_source, without what WordPress has resolved. */
    public static function own_parameters(): array
    {
        global $wp;
        $resolved = [...array_values($wp->public_query_vars), 'preview_id', 'preview_nonce'];
        return array_filter(
            explode('&', (string) wp_parse_url($_SERVER['REQUEST_URI'] ?? '', PHP_URL_QUERY)),
            fn (string $pair) => $pair !== '' && !in_array(urldecode(explode('=', $pair)[0]), $resolved, true)
        );
    }
}
