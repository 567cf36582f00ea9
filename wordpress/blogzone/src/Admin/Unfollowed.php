<?php

namespace Blogzone;

use WP_Screen;

/** Says, for a screen of the admin, what is set there that the blog does not follow. */
final class Unfollowed
{
    /** As LIMITS in engine/model/limits.ts. */
    private const MAX_LIST = 99;

    /** @return string[] */
    public static function on(WP_Screen $screen): array
    {
        $by_screen = ['options-reading' => 'reading', 'options-discussion' => 'discussion', 'options-permalink' => 'permalinks', 'nav-menus' => 'menus'];
        $method = $by_screen[$screen->base] ?? null;
        return array_values(array_filter($method ? self::$method() : [self::unserved($screen)]));
    }

    private static function reading(): array
    {
        $is_too_long = fn (string $option): bool => (int) get_option($option) < 1 || (int) get_option($option) > self::MAX_LIST;
        return [
            $is_too_long('posts_per_page') || $is_too_long('posts_per_rss')
                /* translators: %d: a number */
                ? sprintf(__('The blog shows from 1 to %d posts on a page and in a feed.', 'blogzone'), self::MAX_LIST)
                : null,
            self::front_page(),
            get_option('blog_public')
                ? null
                : __('“Discourage search engines” hides WordPress’s own pages only. Search engines may still index the blog.', 'blogzone'),
        ];
    }

    private static function front_page(): ?string
    {
        if (get_option('show_on_front') !== 'page' || StaticPages::at_root()) {
            return null;
        }
        if (!StaticPages::front()) {
            $reason = __('no published page is chosen as the homepage', 'blogzone');
        } elseif (StaticPages::blog_is_posts_page()) {
            $reason = __('that is the address of the posts page', 'blogzone');
        } else {
            $reason = __('the blog’s configuration says so', 'blogzone');
        }
        /* translators: 1: a URL, 2: a reason */
        return sprintf(__('%1$s shows the latest posts and not a static homepage, because %2$s.', 'blogzone'), BlogUrl::root(), $reason);
    }

    private static function discussion(): array
    {
        return [
            get_option('page_comments') ? __('The blog does not break comments into pages. It shows the newest 500.', 'blogzone') : null,
            get_option('show_avatars') ? __('The blog shows commenters’ initials, and no avatars.', 'blogzone') : null,
        ];
    }

    private static function permalinks(): array
    {
        /* translators: %s: a URL */
        $message = __('The blog has addresses of its own, such as %s. Those that are set here redirect to them.', 'blogzone');
        return [sprintf($message, BlogUrl::to('sample-post'))];
    }

    private static function menus(): array
    {
        $sizes = array_map(fn (string $code): int => wp_get_nav_menu_object(Menu::id($code))->count ?? 0, array_keys(Languages::all()) ?: ['']);
        if (max($sizes) > Menu::MAX_ITEMS) {
            /* translators: %d: a number */
            return [sprintf(__('The blog shows the first %d items of its menu.', 'blogzone'), Menu::MAX_ITEMS)];
        }
        return max($sizes) ? [] : [__('The blog shows only a menu whose location is “Blog navigation”.', 'blogzone')];
    }

    private static function unserved(WP_Screen $screen): ?string
    {
        if (in_array($screen->base, ['edit-tags', 'term'], true)) {
            $is_unserved = is_taxonomy_viewable($screen->taxonomy) && !in_array($screen->taxonomy, Registry::taxonomies(), true);
            [$kind, $key] = [$is_unserved ? get_taxonomy($screen->taxonomy) : null, 'taxonomies'];
        } else {
            $is_unserved = $screen->base === 'edit' && is_post_type_viewable($screen->post_type) && !in_array($screen->post_type, Registry::types(), true);
            [$kind, $key] = [$is_unserved ? get_post_type_object($screen->post_type) : null, 'types'];
        }
        /* translators: 1: such as Products, 2: such as product, 3: "types" or "taxonomies" */
        $message = __('%1$s are not on the blog. A developer can add “%2$s” to “%3$s” in blogzone.config.ts.', 'blogzone');
        return $kind ? sprintf($message, $kind->label, $kind->name, $key) : null;
    }
}
