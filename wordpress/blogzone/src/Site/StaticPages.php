<?php

namespace Blogzone;

use WP_Post;

/** The front page and the posts page of Settings → Reading. Each language has its own. */
final class StaticPages
{
    public static function front(string $language = ''): ?WP_Post
    {
        return self::chosen('page_on_front', $language);
    }

    public static function posts(string $language = ''): ?WP_Post
    {
        return self::chosen('page_for_posts', $language);
    }

    /** The page at the blog's root, or null where the posts are there. */
    public static function at_root(string $language = ''): ?WP_Post
    {
        return Registry::allows_front_page() && !self::blog_is_posts_page() ? self::front($language) : null;
    }

    /** WordPress was the whole site, with its posts at /blog. The blog is then that page, and not the home page. */
    public static function blog_is_posts_page(): bool
    {
        return rawurldecode(self::posts()->post_name ?? '') === basename(Settings::base_path());
    }

    private static function chosen(string $option, string $language): ?WP_Post
    {
        $id = get_option('show_on_front') === 'page' ? (int) get_option($option) : 0;
        $page = $id ? get_post($id) : null;
        $language = $language ?: Languages::default_code();
        if ($page && Languages::shown_in($page) !== $language) {
            $id = Languages::translations($page)[$language] ?? 0;
            $page = $id ? get_post($id) : null;
        }
        return $page && $page->post_status === 'publish' ? $page : null;
    }
}
