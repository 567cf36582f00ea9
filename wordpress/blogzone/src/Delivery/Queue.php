<?php

namespace Blogzone;

/** Changes that the zone has not accepted yet. Each is a row, so requests at the same time cannot lose one. */
final class Queue
{
    private const BATCH_CHANGES = 100;
    /** The zone takes 256 KB. */
    private const BATCH_BYTES = 200000;
    /** Raise this when the table changes shape, and convert the old one in create(). */
    private const FORMAT = 1;
    private const FORMAT_OPTION = 'blogzone_format';

    /** Runs on every request, because neither an update nor a new site of a network fires the activation hook. */
    public static function create(): void
    {
        global $wpdb;
        if ((int) get_option(self::FORMAT_OPTION) >= self::FORMAT) {
            return;
        }
        $table = self::table();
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

    public static function table(): string
    {
        global $wpdb;
        return "{$wpdb->prefix}blogzone_queue";
    }

    /** @param array[] $changes */
    public static function add(array $changes): void
    {
        global $wpdb;
        foreach (array_chunk($changes, self::BATCH_CHANGES) as $chunk) {
            $rows = array_map(fn (array $change): string => $wpdb->prepare('(%s)', wp_json_encode($change)), $chunk);
            $wpdb->query('INSERT INTO ' . self::table() . ' (change_json) VALUES ' . implode(',', $rows));
        }
    }

    public static function count(): int
    {
        global $wpdb;
        return (int) $wpdb->get_var('SELECT COUNT(*) FROM ' . self::table());
    }

    /** A change that has an id begins with its type and that id. */
    public static function holds(string $type, int $id): bool
    {
        global $wpdb;
        $query = 'SELECT id FROM ' . self::table() . ' WHERE change_json LIKE %s LIMIT 1';
        return (bool) $wpdb->get_var($wpdb->prepare($query, "{\"type\":\"$type\",\"id\":$id,%"));
    }

    /** @return array<int, array> The oldest changes, by row, as many as one webhook holds. */
    public static function next_batch(): array
    {
        global $wpdb;
        $batch = [];
        $bytes = 0;
        foreach ($wpdb->get_results('SELECT * FROM ' . self::table() . ' ORDER BY id LIMIT ' . self::BATCH_CHANGES) as $row) {
            $bytes += strlen($row->change_json);
            if ($batch && $bytes > self::BATCH_BYTES) {
                break;
            }
            $change = json_decode($row->change_json, true);
            $batch[(int) $row->id] = is_string($change['type'] ?? null) ? $change : ['type' => 'site'];
        }
        return $batch;
    }

    public static function clear(): void
    {
        global $wpdb;
        $wpdb->query('DELETE FROM ' . self::table());
    }

    /** @param int[] $rows */
    public static function remove(array $rows): bool
    {
        global $wpdb;
        return $wpdb->query('DELETE FROM ' . self::table() . ' WHERE id IN (' . implode(',', $rows) . ')') !== false;
    }
}
