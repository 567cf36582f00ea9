<?php

namespace Blogzone;

use Yoast\WP\SEO\Memoizers\Meta_Tags_Context_Memoizer;

/** Makes the head that Yoast adds to a REST reply say what the editor chose for that item. */
final class Yoast
{
    public static function register(): void
    {
        add_action('rest_api_init', function (): void {
            if (!defined('REST_REQUEST') || !function_exists('YoastSEO')) {
                return;
            }
            if (!get_option('blog_public')) {
                self::keep_own_robots();
            }
            if (wp_get_environment_type() !== 'production') {
                self::keep_heads_apart();
            }
        });
    }

    /**
     * With "Discourage search engines" on, Yoast marks everything noindex and drops the canonical. That is right for
     * WordPress's own pages, but in REST it would hide which posts an editor marked noindex.
     */
    private static function keep_own_robots(): void
    {
        // Yoast's Indexing_Controls adds this filter.
        remove_filter('wpseo_robots_array', [YoastSEO()->helpers->robots, 'set_robots_no_index']);
        // For the home page, Yoast stores the option as the page's own setting.
        add_filter('wpseo_robots_array', function ($robots, $presentation = null) {
            $is_home = ($presentation->model->object_type ?? '') === 'home-page';
            return $is_home ? ['index' => 'index'] + (array) $robots : $robots;
        }, 10, 2);
    }

    /** Outside production Yoast saves no record of an item. It remembers heads by the record's id, so all share one. */
    private static function keep_heads_apart(): void
    {
        if (!method_exists(Meta_Tags_Context_Memoizer::class, 'clear')) {
            return;
        }
        // Each of these runs once an item has its head.
        foreach ([...array_values(get_post_types() + get_taxonomies()), 'user'] as $kind) {
            Hooks::listen("rest_prepare_$kind", fn () => YoastSEO()->classes->get(Meta_Tags_Context_Memoizer::class)->clear());
        }
    }
}
