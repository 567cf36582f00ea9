<?php

namespace Blogzone;

/** Notices changes to the languages, menus and static pages that SiteFacts gives the zone. */
final class FactsWatcher
{
    private const SEEN_OPTION = 'blogzone_navigation_seen';

    /** A menu shows the titles and URLs of posts and terms, so almost any save may change it. Few do. */
    public static function register(): void
    {
        $if_post = fn ($id, $post) => ($post->post_type === 'nav_menu_item' || is_post_type_viewable($post->post_type)) && self::compare_later();
        Hooks::listen(['wp_after_insert_post', 'deleted_post'], $if_post);
        $hooks = [
            'saved_term', 'delete_term', 'wp_update_nav_menu', 'wpml_update_active_languages', 'pll_add_language', 'pll_update_language',
            'update_option_polylang', 'update_option_icl_sitepress_settings',
            'update_option_theme_mods_' . get_option('stylesheet'), 'add_option_theme_mods_' . get_option('stylesheet'),
        ];
        Hooks::listen($hooks, fn () => self::compare_later());
    }

    private static function compare_later(): void
    {
        Changes::add_later('navigation', function (): ?array {
            $now = self::navigation();
            if ($now === get_option(self::SEEN_OPTION, '')) {
                return null;
            }
            update_option(self::SEEN_OPTION, $now, false);
            return ['type' => 'site'];
        });
    }

    /** A digest of the languages, and of each one's menu and static pages. Empty for a site that has none of those. */
    private static function navigation(): string
    {
        $facts = [];
        foreach (Languages::all() ?: ['' => []] as $code => $language) {
            $navigation = array_filter($language + SiteFacts::navigation($code));
            if ($navigation) {
                $facts[$code] = [$navigation, BlogUrl::posts($code)];
            }
        }
        return $facts ? md5((string) wp_json_encode($facts)) : '';
    }
}
