<?php

namespace Blogzone;

/**
 * "Discourage search engines" makes every page say noindex, which would hide from the zone what an editor chose for
 * each. So the zone gets pages as a public site would make them.
 */
final class OwnRobots
{
    public static function register(): void
    {
        if (!Visitor::is_zone() || !wp_using_themes() || get_option('blog_public')) {
            return;
        }
        // From the start, since SEO plugins read it as they load. REST reports the real setting.
        add_filter('pre_option_blog_public', fn ($value) => FrontEnd::is_visit() ? '1' : $value);
        if (in_array($_SERVER['REQUEST_METHOD'] ?? '', ['GET', 'HEAD'], true)) {
            add_action('send_headers', [self::class, 'keep_private']);
        }
    }

    /** No cache may pass this page on, and no crawler that follows the zone's address may index it. */
    public static function keep_private(): void
    {
        defined('DONOTCACHEPAGE') || define('DONOTCACHEPAGE', true);
        do_action('litespeed_control_set_nocache', 'Blogzone');
        nocache_headers();
        header('X-Robots-Tag: noindex', false);
    }
}
