<?php

namespace Blogzone;

use WP_Post;

/** Tells the zone the choices that Yoast and Rank Math both offer, and that neither puts in REST. */
final class SeoPlugins
{
    public static function register(): void
    {
        AskedField::add('blogzone_primary_category', [self::class, 'primary_category']);
        // After SiteFacts.
        Hooks::listen('rest_index', fn ($response) => $response->data['blogzone']['authorArchives'] = self::has_author_archives(), 11);
        OwnRobots::register();
    }

    /** Zero where none is chosen. */
    public static function primary_category(WP_Post $post): int
    {
        if (function_exists('YoastSEO')) {
            return (int) get_post_meta($post->ID, '_yoast_wpseo_primary_category', true);
        }
        return self::has_rank_math() ? (int) get_post_meta($post->ID, 'rank_math_primary_category', true) : 0;
    }

    public static function has_author_archives(): bool
    {
        $off_in_yoast = class_exists('WPSEO_Options') && \WPSEO_Options::get('disable-author');
        $off_in_rank_math = self::has_rank_math() && \RankMath\Helper::get_settings('titles.disable_author_archives') === true;
        return !$off_in_yoast && !$off_in_rank_math;
    }

    /** Until its set-up is done or skipped, it does nothing to pages. */
    private static function has_rank_math(): bool
    {
        return function_exists('rank_math') && isset(rank_math()->frontend);
    }
}
