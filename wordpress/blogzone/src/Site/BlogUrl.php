<?php

namespace Blogzone;

use WP_Post;
use WP_Term;
use WP_User;

/** The blog's URLs on the main domain. They mirror engine/model/urls.ts. An empty language is the default one. */
final class BlogUrl
{
    public static function serves(WP_Post $post): bool
    {
        return isset(Registry::type_paths()[$post->post_type]);
    }

    /** @param string ...$slugs As WordPress stores them, percent-encoded. */
    public static function to(string ...$slugs): string
    {
        $segments = array_map(fn (string $slug) => rawurlencode(rawurldecode($slug)), array_filter($slugs, 'strlen'));
        return implode('/', [Settings::site_url() . Settings::base_path(), ...$segments]);
    }

    /** Below a language's root. */
    public static function in(string $language, string ...$slugs): string
    {
        return self::to(Languages::is_default($language) ? '' : $language, ...$slugs);
    }

    public static function root(string $language = ''): string
    {
        return self::in($language);
    }

    /** The index of posts. */
    public static function posts(string $language = ''): string
    {
        if (!StaticPages::at_root($language)) {
            return self::root($language);
        }
        return self::in($language, StaticPages::posts($language)->post_name ?? 'posts');
    }

    /** The list of a type's entries, if it has one. */
    public static function type(string $type, string $language = ''): ?string
    {
        $path = Registry::type_paths()[$type] ?? '';
        return $type === 'post' ? self::posts($language) : ($path === '' ? null : self::in($language, ...explode('/', $path)));
    }

    /**
     * @param WP_Post|WP_Term|WP_User|mixed $thing Anything else, and a post that is not published, has no URL.
     * @param string $language For what has none of its own and is listed in each: an author, or such a term.
     */
    public static function of($thing, string $language = ''): ?string
    {
        if ($thing instanceof WP_Post && self::serves($thing) && $thing->post_status === 'publish') {
            return self::as_static_page($thing) ?? self::folder_of($thing) . '/' . rawurlencode(rawurldecode($thing->post_name));
        }
        if ($thing instanceof WP_Term && $path = Registry::taxonomy_paths()[$thing->taxonomy] ?? null) {
            return self::in(Languages::of($thing) ?: $language, ...explode('/', $path), ...[$thing->slug]);
        }
        return $thing instanceof WP_User ? self::in($language, 'author', $thing->user_nicename) : null;
    }

    /** The URL of a front page or posts page, where that is not made of its slug. */
    public static function as_static_page(WP_Post $page): ?string
    {
        $language = $page->post_type === 'page' ? Languages::of($page) : null;
        if ($language !== null && $page->ID === (StaticPages::at_root($language)->ID ?? 0)) {
            return self::root($language);
        }
        return $language !== null && $page->ID === (StaticPages::posts($language)->ID ?? 0) ? self::posts($language) : null;
    }

    /** A post's URL without its own slug. */
    public static function folder_of(WP_Post $post): string
    {
        return self::in(Languages::of($post), ...self::folders($post));
    }

    /** @return string[] What comes between the language and a post's slug. Ancestors count up to one that is not published. */
    public static function folders(WP_Post $post): array
    {
        $slugs = [];
        foreach (is_post_type_hierarchical($post->post_type) ? get_post_ancestors($post) : [] as $id) {
            if (get_post_status($id) !== 'publish') {
                break;
            }
            array_unshift($slugs, get_post_field('post_name', $id, 'raw'));
        }
        return [...array_filter(explode('/', Registry::type_paths()[$post->post_type] ?? ''), 'strlen'), ...$slugs];
    }
}
