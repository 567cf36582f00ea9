<?php

namespace Blogzone;

/** Erases what the plugin keeps in one site's database. */
final class Uninstall
{
    public static function erase(): void
    {
        global $wpdb;
        self::stop_jobs();
        $wpdb->query('DROP TABLE IF EXISTS ' . Queue::table());
        array_map('delete_post_meta_by_key', [OldSlugs::META_KEY, Verdicts::META_KEY, Verdicts::REVISION_KEY, Verdicts::CHOICE_KEY]);
        delete_metadata('term', 0, OldSlugs::META_KEY, '', true);
        foreach (['blogzone_', '_transient_blogzone_', '_transient_timeout_blogzone_'] as $prefix) {
            $query = "SELECT option_name FROM $wpdb->options WHERE option_name LIKE %s";
            array_map('delete_option', $wpdb->get_col($wpdb->prepare($query, $wpdb->esc_like($prefix) . '%')));
        }
    }

    public static function stop_jobs(): void
    {
        array_map('wp_clear_scheduled_hook', [Sender::RETRY_HOOK, RegistryRefresh::HOOK, RuleWatcher::CODE_HOOK]);
    }
}
