<?php

namespace Blogzone;

use WP_Post;
use WP_Query;
use WP_Term;

/** The site's languages. A site with neither Polylang nor WPML has none, and every code is then empty. */
final class Languages
{
    public static function plugin(): ?LanguagePlugin
    {
        // Polylang first: it also answers some of WPML's filters.
        $plugin = Polylang::is_active() ? new Polylang() : (Wpml::is_active() ? new Wpml() : null);
        return $plugin && $plugin->default_code() !== '' ? $plugin : null;
    }

    /** @return array<string, array{tag: string, name: string, home: string}> By code. */
    public static function all(): array
    {
        return ($plugin = self::plugin()) ? $plugin->languages() : [];
    }

    /** Returns the undo. */
    public static function switch_to(string $code): callable
    {
        return ($plugin = self::plugin()) ? $plugin->switch_to($code) : '__return_null';
    }

    public static function is_default(string $code): bool
    {
        return $code === '' || $code === self::default_code();
    }

    public static function default_code(): string
    {
        return ($plugin = self::plugin()) ? $plugin->default_code() : '';
    }

    /** That of the page which the front end was asked for. */
    public static function current(): string
    {
        return ($plugin = self::plugin()) ? $plugin->current_code() : '';
    }

    /** @param WP_Post|WP_Term|mixed $item Anything else has no language. */
    public static function of($item): string
    {
        $plugin = $item instanceof WP_Post || $item instanceof WP_Term ? self::plugin() : null;
        return $plugin ? $plugin->code_of($item) : '';
    }

    /** The language under which the blog shows an entry or a term: what has none is in the default one. */
    public static function shown_in(object $item): string
    {
        return self::of($item) ?: self::default_code();
    }

    /**
     * @param WP_Post|WP_Term $item
     * @return array<string, int> The ids of its other versions, by code. Of entries, only those that are published.
     */
    public static function translations(object $item): array
    {
        $own = self::of($item);
        $ids = [];
        foreach ($own === '' ? [] : array_diff(array_keys(self::all()), [$own]) as $code) {
            $id = self::plugin()->translation($item, $code);
            if ($id && ($item instanceof WP_Term || get_post_status($id) === 'publish')) {
                $ids[$code] = $id;
            }
        }
        return $ids;
    }

    /** @return int[] What a WP_Query for published entries of one type finds in a language. */
    public static function find(array $arguments, string $code): array
    {
        $arguments += ['post_status' => 'publish', 'fields' => 'ids', 'no_found_rows' => true, 'ignore_sticky_posts' => true];
        $plugin = self::plugin();
        $undo = self::switch_to($code);
        $ids = (new WP_Query($plugin ? $plugin->narrow_entries($arguments, $code) : $arguments))->posts;
        $undo();
        return $ids;
    }
}
