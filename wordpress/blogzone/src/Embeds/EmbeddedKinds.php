<?php

namespace Blogzone;

/**
 * The kinds of thing that some post has been seen to show, such as "type wp_block" or "option opening_hours". Changes
 * to all others, a shop's orders among them, are no news to the blog.
 *
 * Each is an autoloaded option of its own, so asking costs no query, and two requests cannot undo each other.
 */
final class EmbeddedKinds
{
    private const PREFIX = 'blogzone_embeds_';
    /** Code may make up the names of options without end. */
    private const MAX_OPTIONS = 500;

    public static function has(string $kind): bool
    {
        return isset(wp_load_alloptions()[self::PREFIX . md5($kind)]);
    }

    public static function add(string $kind): void
    {
        if (!self::has($kind) && (strpos($kind, 'option ') !== 0 || self::count() < self::MAX_OPTIONS)) {
            add_option(self::PREFIX . md5($kind), $kind, '', true);
        }
    }

    private static function count(): int
    {
        return count(preg_grep('/^' . self::PREFIX . '/', array_keys(wp_load_alloptions())));
    }
}
