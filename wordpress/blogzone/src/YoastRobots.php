<?php

namespace Blogzone;

/**
 * With "Discourage search engines" on, Yoast marks everything noindex and drops the canonical. That is right for
 * WordPress's own pages, but in REST it would hide which posts an editor marked noindex.
 */
final class YoastRobots
{
    public static function register(): void
    {
        add_action('rest_api_init', function (): void {
            if (!defined('REST_REQUEST') || get_option('blog_public') || !function_exists('YoastSEO')) {
                return;
            }
            // Yoast's Indexing_Controls adds this filter.
            remove_filter('wpseo_robots_array', [YoastSEO()->helpers->robots, 'set_robots_no_index']);
            // For the home page, Yoast stores the option as the page's own setting.
            add_filter('wpseo_robots_array', function ($robots, $presentation = null) {
                $is_home = ($presentation->model->object_type ?? '') === 'home-page';
                return $is_home ? ['index' => 'index'] + (array) $robots : $robots;
            }, 10, 2);
        });
    }
}
