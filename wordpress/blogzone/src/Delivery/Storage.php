<?php

namespace Blogzone;

/** Creates and upgrades what the plugin keeps in the database. */
final class Storage
{
    /** Raise this when an option or the queue changes shape, and convert the old one in upgrade(). */
    private const FORMAT = 1;
    private const FORMAT_OPTION = 'blogzone_format';

    /** Runs on every request, because neither an update nor a new site of a network fires the activation hook. */
    public static function upgrade(): void
    {
        global $wpdb;
        if ((int) get_option(self::FORMAT_OPTION) >= self::FORMAT) {
            return;
        }
        $table = Queue::table();
        $created = $wpdb->query(
            "CREATE TABLE IF NOT EXISTS $table (
                id bigint(20) unsigned NOT NULL AUTO_INCREMENT,
                change_json longtext NOT NULL,
                PRIMARY KEY (id)
            ) {$wpdb->get_charset_collate()}"
        );
        if ($created !== false) {
            update_option(self::FORMAT_OPTION, self::FORMAT);
        }
    }

    /** Whether the plugin has run on this site before. */
    public static function exists(): bool
    {
        return get_option(self::FORMAT_OPTION) !== false;
    }
}
