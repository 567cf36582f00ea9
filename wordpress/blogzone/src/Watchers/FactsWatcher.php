<?php

namespace Blogzone;

/** Notices changes to the languages, menus and static pages that SiteFacts gives the zone. */
final class FactsWatcher
{
    /** The rest of these options changes by itself, and means nothing to the blog. */
    private const LANGUAGE_SETTINGS = [
        'polylang' => ['default_lang', 'post_types', 'taxonomies', 'force_lang', 'hide_default', 'rewrite', 'domains'],
        'icl_sitepress_settings' => ['default_language', 'custom_posts_sync_option', 'taxonomies_sync_option', 'language_negotiation_type'],
    ];
    private const SEEN_OPTION = 'blogzone_navigation_seen';

    public static function register(): void
    {
        foreach (self::LANGUAGE_SETTINGS as $option => $names) {
            $part = fn ($value): array => wp_array_slice_assoc((array) $value, $names);
            add_action("update_option_$option", fn ($old, $new) => $part($old) == $part($new) ? self::compare_later() : Changes::add(['type' => 'site']), 10, 2);
        }
        self::watch_navigation();
        // Before a deletion, and after Polylang has linked a term that was saved.
        foreach (['edit_terms', 'saved_term', 'pre_delete_term'] as $hook) {
            add_action($hook, fn ($id) => self::translations_changed((int) $id), 1);
        }
    }

    /** A menu shows the titles and URLs of posts and terms, so almost any save may change it. Few do. */
    private static function watch_navigation(): void
    {
        $if_post = fn ($id, $post) => ($post->post_type === 'nav_menu_item' || is_post_type_viewable($post->post_type)) && self::compare_later();
        add_action('wp_after_insert_post', $if_post, 10, 2);
        add_action('deleted_post', $if_post, 10, 2);
        $hooks = [
            'saved_term', 'delete_term', 'wp_update_nav_menu', 'wpml_update_active_languages', 'pll_add_language', 'pll_update_language',
            'update_option_theme_mods_' . get_option('stylesheet'), 'add_option_theme_mods_' . get_option('stylesheet'),
        ];
        foreach ($hooks as $hook) {
            add_action($hook, fn () => self::compare_later());
        }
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
        $plugin = Languages::plugin();
        $facts = [];
        foreach ($plugin ? $plugin->languages() : ['' => []] as $code => $language) {
            $navigation = array_filter($language + SiteFacts::navigation($code));
            if ($navigation) {
                $facts[$code] = [$navigation, BlogUrl::posts($code)];
            }
        }
        return $facts ? md5((string) wp_json_encode($facts)) : '';
    }

    /** Each version of a term's archive links to the others. */
    private static function translations_changed(int $id): void
    {
        $term = get_term($id);
        $is_served = $term instanceof \WP_Term && in_array($term->taxonomy, Registry::taxonomies(), true);
        foreach ($is_served ? Languages::translations($term) : [] as $other) {
            Changes::add(['type' => 'term', 'id' => $other, 'slug' => get_term($other)->slug ?? '']);
        }
    }
}
