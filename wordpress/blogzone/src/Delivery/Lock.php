<?php

namespace Blogzone;

/**
 * Lets one request at a time send. Changes then arrive in order, and only one PHP worker waits for the zone while the
 * zone needs the others. The options API is bypassed because its cache makes "add if absent" unsafe.
 */
final class Lock
{
    private const OPTION = 'blogzone_lock';
    /** After this long, the holder was killed. */
    public const SECONDS = Zone::TIMEOUT + 10;

    public static function acquire(): bool
    {
        global $wpdb;
        $wpdb->query($wpdb->prepare(
            "DELETE FROM $wpdb->options WHERE option_name = %s AND option_value <= %s",
            self::OPTION,
            time() - self::SECONDS
        ));
        return (bool) $wpdb->query($wpdb->prepare(
            "INSERT IGNORE INTO $wpdb->options (option_name, option_value, autoload) VALUES (%s, %s, 'no')",
            self::OPTION,
            time()
        ));
    }

    public static function release(): void
    {
        global $wpdb;
        $wpdb->delete($wpdb->options, ['option_name' => self::OPTION]);
    }
}
