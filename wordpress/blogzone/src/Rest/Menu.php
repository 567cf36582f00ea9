<?php

namespace Blogzone;

use WP_Post;

/** The menu that an administrator has put at the location "Blog navigation". */
final class Menu
{
    public const LOCATION = 'blogzone';
    public const MAX_ITEMS = 100;
    public const MAX_DEPTH = 3;

    /** This also brings back Appearance → Menus, which a block theme lacks. */
    public static function register(): void
    {
        add_action('init', fn () => register_nav_menu(self::LOCATION, __('Blog navigation', 'blogzone')));
    }

    public static function id(string $language = ''): int
    {
        $plugin = Languages::plugin();
        return $plugin
            ? $plugin->menu(self::LOCATION, $language ?: $plugin->default_code())
            : (int) (get_nav_menu_locations()[self::LOCATION] ?? 0);
    }

    /** @return array<array{label: string, href: string, children: array}> */
    public static function items(string $language = ''): array
    {
        $id = self::id($language);
        if (!$id) {
            return [];
        }
        $undo = Languages::switch_to($language ?: Languages::default_code());
        $by_parent = [];
        foreach (array_slice(wp_get_nav_menu_items($id) ?: [], 0, self::MAX_ITEMS) as $item) {
            $by_parent[(int) $item->menu_item_parent][] = $item;
        }
        $items = self::below($by_parent, 0, 1, $language);
        $undo();
        return $items;
    }

    private static function below(array $by_parent, int $parent, int $depth, string $language): array
    {
        $own = $by_parent[$parent] ?? [];
        // Each level is used once, so a loop of parents ends.
        unset($by_parent[$parent]);
        $items = [];
        foreach ($own as $item) {
            $url = self::url_of($item, $language);
            $label = trim(html_entity_decode(wp_strip_all_tags((string) $item->title), ENT_QUOTES | ENT_HTML5, 'UTF-8'));
            $is_shown = $url !== null && $label !== '';
            $children = self::below($by_parent, (int) $item->ID, $is_shown ? $depth + 1 : $depth, $language);
            $nests = $is_shown && $depth < self::MAX_DEPTH;
            if ($is_shown) {
                $items[] = ['label' => $label, 'href' => TypedLink::href($url), 'children' => $nests ? $children : []];
            }
            array_push($items, ...($nests ? [] : $children));
        }
        return $items;
    }

    /** Null for what a visitor cannot see, and for a language switcher, since the blog has its own. */
    private static function url_of(object $item, string $language): ?string
    {
        if (!empty($item->_invalid) || $item->url === '#pll_switcher' || $item->type === 'wpml_ls_menu_item') {
            return null;
        }
        if ($item->type === 'post_type') {
            $post = get_post((int) $item->object_id);
            return $post instanceof WP_Post && is_post_publicly_viewable($post) ? BlogUrl::of($post) ?? $item->url : null;
        }
        if ($item->type === 'taxonomy') {
            return BlogUrl::of(get_term((int) $item->object_id), $language) ?? $item->url;
        }
        if ($item->type === 'post_type_archive') {
            return BlogUrl::type($item->object, $language) ?? $item->url;
        }
        return esc_url_raw(TypedLink::moved((string) $item->url)) ?: null;
    }
}
