<?php

namespace Blogzone;

/** Erases what the plugin keeps in one site's database. */
final class Uninstall
{
    public static function erase(): void
    {
        global $wpdb;
        Sender::stop_retrying();
        RegistryRefresh::stop();
        $wpdb->query('DROP TABLE IF EXISTS ' . Queue::table());
        RuleWatcher::stop();
        array_map('delete_post_meta_by_key', [OldSlugs::META_KEY, Verdicts::META_KEY, Verdicts::REVISION_KEY, Verdicts::CHOICE_KEY]);
        delete_metadata('term', 0, OldSlugs::META_KEY, '', true);
        foreach (['blogzone_', '_transient_blogzone_', '_transient_timeout_blogzone_'] as $prefix) {
            $query = "SELECT option_name FROM $wpdb->options WHERE option_name LIKE %s";
            array_map('delete_option', $wpdb->get_col($wpdb->prepare($query, $wpdb->esc_like($prefix) . '%')));
        }
    }
}
