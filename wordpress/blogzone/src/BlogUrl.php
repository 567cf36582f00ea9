<?php

namespace Blogzone;

use WP_Post;
use WP_Term;
use WP_User;

/** The blog's URLs on the main domain. They mirror engine/model/urls.ts. */
final class BlogUrl
{
    public static function serves(WP_Post $post): bool
    {
        return in_array($post->post_type, ['post', 'page'], true);
    }

    /** @param string ...$slugs As WordPress stores them, percent-encoded. */
    public static function to(string ...$slugs): string
    {
        $segments = array_map(fn (string $slug) => rawurlencode(rawurldecode($slug)), $slugs);
        return implode('/', [Settings::site_url() . Settings::base_path(), ...$segments]);
    }

    /** @param WP_Post|WP_Term|WP_User|mixed $thing Anything else, and a post that is not published, has no URL. */
    public static function of($thing): ?string
    {
        if ($thing instanceof WP_Post && self::serves($thing) && $thing->post_status === 'publish') {
            return self::folder_of($thing) . '/' . rawurlencode(rawurldecode($thing->post_name));
        }
        if ($thing instanceof WP_Term && in_array($thing->taxonomy, ['category', 'post_tag'], true)) {
            return self::to($thing->taxonomy === 'category' ? 'category' : 'tag', $thing->slug);
        }
        return $thing instanceof WP_User ? self::to('author', $thing->user_nicename) : null;
    }

    /** A post's URL without its own slug. */
    public static function folder_of(WP_Post $post): string
    {
        $ancestors = $post->post_type === 'page' ? array_reverse(get_post_ancestors($post)) : [];
        $slugs = array_map(fn ($id): string => get_post_field('post_name', $id, 'raw'), $ancestors);
        return self::to(...array_filter($slugs, 'strlen'));
    }
}
