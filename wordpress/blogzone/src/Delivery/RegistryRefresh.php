<?php

namespace Blogzone;

/** Keeps Registry current. WP-Cron asks the zone, at most once a minute, so no editor waits for the answer. */
final class RegistryRefresh
{
    public const HOOK = 'blogzone_refresh_registry';
    private const ASKED_OPTION = 'blogzone_registry_asked_at';
    private const PAUSE = MINUTE_IN_SECONDS;

    public static function register(): void
    {
        add_action(self::HOOK, [self::class, 'now']);
        add_action('admin_init', fn () => wp_doing_ajax() || self::soon());
        // A zone that has just been deployed reads the index again.
        Hooks::listen('rest_index', fn () => Visitor::is_zone() && self::soon());
        add_action('transition_post_status', function ($new, $old, $post): void {
            if (in_array('publish', [$new, $old], true) && !BlogUrl::serves($post) && is_post_type_viewable($post->post_type)) {
                self::soon();
            }
        }, 10, 3);
    }

    /** Where the zone does not answer, what is known stays. */
    public static function now(): void
    {
        update_option(self::ASKED_OPTION, time(), false);
        $reply = Zone::request(Settings::base_path() . '/api/registry');
        $registry = wp_remote_retrieve_response_code($reply) === 200 ? Registry::parse(Zone::json($reply)) : null;
        // No webhook was sent for a type until now, and the menu's links may have moved.
        if ($registry && Registry::learn($registry)) {
            Changes::add(['type' => 'site']);
        }
    }

    private static function soon(): void
    {
        if (!wp_next_scheduled(self::HOOK)) {
            wp_schedule_single_event(max(time(), (int) get_option(self::ASKED_OPTION) + self::PAUSE), self::HOOK);
        }
    }
}
