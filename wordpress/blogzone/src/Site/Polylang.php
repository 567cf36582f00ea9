<?php

namespace Blogzone;

use WP_Post;

/** Polylang, through its public functions. */
final class Polylang implements LanguagePlugin
{
    public static function is_active(): bool
    {
        return function_exists('pll_languages_list') && function_exists('pll_translate_string')
            && function_exists('pll_default_language') && function_exists('pll_current_language')
            && function_exists('pll_is_translated_post_type') && function_exists('pll_is_translated_taxonomy')
            && function_exists('pll_get_post_language') && function_exists('pll_get_term_language')
            && function_exists('pll_get_post') && function_exists('pll_get_term');
    }

    public function languages(): array
    {
        $languages = [];
        foreach (pll_languages_list(['fields' => '']) as $language) {
            // The paid edition can switch a language off.
            if ($language->active ?? true) {
                // Its home URL would end in the slug of a static front page.
                $home = method_exists($language, 'get_search_url') ? $language->get_search_url() : $language->search_url;
                $languages[$language->slug] = ['tag' => $language->w3c, 'name' => $language->name, 'home' => $home];
            }
        }
        return $languages;
    }

    public function default_code(): string
    {
        return (string) pll_default_language();
    }

    public function current_code(): string
    {
        return (string) pll_current_language();
    }

    public function code_of(object $item): string
    {
        if ($item instanceof WP_Post) {
            return pll_is_translated_post_type($item->post_type) ? (string) pll_get_post_language($item->ID) : '';
        }
        return pll_is_translated_taxonomy($item->taxonomy) ? (string) pll_get_term_language($item->term_id) : '';
    }

    public function translation(object $item, string $code): int
    {
        return (int) ($item instanceof WP_Post ? pll_get_post($item->ID, $code) : pll_get_term($item->term_id, $code));
    }

    public function option(string $name, string $code): string
    {
        return (string) pll_translate_string((string) get_option($name), $code);
    }

    public function menu(string $location, string $code): int
    {
        $chosen = get_option('polylang')['nav_menus'][get_option('stylesheet')][$location][$code] ?? null;
        // A menu that was placed before Polylang came is the default language's.
        return (int) ($chosen ?? ($code === $this->default_code() ? get_nav_menu_locations()[$location] ?? 0 : 0));
    }

    /** Its queries go by their arguments alone. */
    public function switch_to(string $code): callable
    {
        return '__return_null';
    }

    public function narrow_entries(array $arguments, string $code): array
    {
        $is_default = $code === $this->default_code();
        if (!pll_is_translated_post_type($arguments['post_type'])) {
            return $is_default ? $arguments : ['post__in' => [0]] + $arguments;
        }
        // What has no language yet is shown in the default one.
        $codes = $is_default ? array_values(array_diff(pll_languages_list(), [$code])) : [$code];
        $language = ['taxonomy' => 'language', 'field' => 'slug', 'terms' => $codes, 'operator' => $is_default ? 'NOT IN' : 'IN'];
        return ['lang' => '', 'tax_query' => array_filter([$arguments['tax_query'] ?? [], $language])] + $arguments;
    }

    public function narrow_terms(array $arguments, string $code): array
    {
        return isset($this->languages()[$code]) ? ['lang' => $code] + $arguments : ['include' => [PHP_INT_MAX]] + $arguments;
    }
}
