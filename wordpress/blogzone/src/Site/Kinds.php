<?php

namespace Blogzone;

/**
 * The post types and taxonomies that a blog could serve. What the plugin adds to REST is on all of them, since a zone
 * asks for a type from the moment that it is deployed, before the plugin has learnt of it.
 */
final class Kinds
{
    /** @param callable(string): mixed $run Is called for each, now or when it is registered. */
    public static function each_type(callable $run): void
    {
        self::each(get_post_types(), 'registered_post_type', 'get_post_type_object', $run);
    }

    /** @param callable(string): mixed $run Is called for each, now or when it is registered. */
    public static function each_taxonomy(callable $run): void
    {
        self::each(get_taxonomies(), 'registered_taxonomy', 'get_taxonomy', $run);
    }

    private static function each(array $registered, string $hook, callable $object_of, callable $run): void
    {
        // WordPress registers its own twice.
        $seen = [];
        $visit = function (string $name) use (&$seen, $object_of, $run): void {
            $is_content = !$object_of($name)->_builtin || in_array($name, ['post', 'page', 'category', 'post_tag'], true);
            if ($is_content && !isset($seen[$name])) {
                $seen[$name] = true;
                $run($name);
            }
        };
        array_map($visit, $registered);
        add_action($hook, $visit);
    }
}
