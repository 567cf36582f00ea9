<?php

namespace Blogzone;

/** Other plugins have no hooks for what they keep in tables of their own, so their SQL is read. */
final class Tables
{
    private const WRITE = '/^\s*(?:(?:INSERT|REPLACE)(?:\s+IGNORE)?\s+INTO|UPDATE|DELETE\s+FROM|TRUNCATE(?:\s+TABLE)?)\s+`?(\w+)/i';

    /** @return string[] The plugins' tables that a statement reads. */
    public static function read_by(string $sql): array
    {
        global $wpdb;
        preg_match_all('/\b(?:FROM|JOIN)\s+`?(' . $wpdb->base_prefix . '\w+)/i', $sql, $tables);
        return array_diff($tables[1], $wpdb->tables());
    }

    /** @param callable(string): mixed $listener Gets the table's name. */
    public static function on_write(callable $listener): void
    {
        Hooks::listen('query', fn ($sql) => preg_match(self::WRITE, (string) $sql, $table) && $listener($table[1]));
    }
}
