<?php

namespace Blogzone;

use WP_Post;

/** WPML, through its public filters. */
final class Wpml implements LanguagePlugin
{
    public static function is_active(): bool
    {
        return defined('ICL_SITEPRESS_VERSION');
    }

    public function languages(): array
    {
        $languages = [];
        foreach (apply_filters('wpml_active_languages', null, ['skip_missing' => 0]) ?: [] as $code => $language) {
            $languages[$code] = [
                'tag' => str_replace('_', '-', ($language['tag'] ?? '') ?: ($language['default_locale'] ?? '') ?: $code),
                'name' => (string) ($language['native_name'] ?? $code),
                'home' => (string) $this->in($code, fn () => apply_filters('wpml_home_url', home_url('/'))),
            ];
        }
        return $languages;
    }

    public function default_code(): string
    {
        return (string) apply_filters('wpml_default_language', null);
    }

    public function current_code(): string
    {
        return (string) apply_filters('wpml_current_language', null);
    }

    public function code_of(object $item): string
    {
        [$id, $kind, $is_translated] = $item instanceof WP_Post
            ? [$item->ID, $item->post_type, 'wpml_is_translated_post_type']
            : [$item->term_taxonomy_id, $item->taxonomy, 'wpml_is_translated_taxonomy'];
        return apply_filters($is_translated, false, $kind)
            ? (string) apply_filters('wpml_element_language_code', null, ['element_id' => $id, 'element_type' => $kind])
            : '';
    }

    public function translation(object $item, string $code): int
    {
        [$id, $kind] = $item instanceof WP_Post ? [$item->ID, $item->post_type] : [$item->term_id, $item->taxonomy];
        return (int) apply_filters('wpml_object_id', $id, $kind, false, $code);
    }

    public function option(string $name, string $code): string
    {
        return (string) $this->in($code, fn () => get_option($name));
    }

    public function menu(string $location, string $code): int
    {
        $id = $this->in($this->default_code(), fn () => get_nav_menu_locations()[$location] ?? 0);
        return $id ? (int) apply_filters('wpml_object_id', $id, 'nav_menu', false, $code) : 0;
    }

    public function switch_to(string $code): callable
    {
        $before = $this->current_code();
        do_action('wpml_switch_language', $code ?: 'all');
        return fn () => do_action('wpml_switch_language', $before);
    }

    /** WPML narrows a query to the language that it was switched to, but only for a type that it translates. */
    public function narrow_entries(array $arguments, string $code): array
    {
        $has_language = $code === $this->default_code() || apply_filters('wpml_is_translated_post_type', false, $arguments['post_type']);
        return $has_language ? $arguments : ['post__in' => [0]] + $arguments;
    }

    public function narrow_terms(array $arguments, string $code): array
    {
        return $arguments;
    }

    /** @return mixed */
    private function in(string $code, callable $read)
    {
        $undo = $this->switch_to($code);
        try {
            return $read();
        } finally {
            $undo();
        }
    }
}
