<?php

namespace Blogzone;

use WP_REST_Request;

/** Ways to watch WordPress. A listener gets all of a hook's arguments, and changes nothing. */
final class Hooks
{
    /**
     * @param string|string[] $hooks Actions or filters.
     * @return callable Stops the listening.
     */
    public static function listen($hooks, callable $listener, int $priority = 10): callable
    {
        $filter = function (...$arguments) use ($listener) {
            $listener(...$arguments);
            return $arguments[0] ?? null;
        };
        array_map(fn (string $hook) => add_filter($hook, $filter, $priority, 5), (array) $hooks);
        return fn () => array_map(fn (string $hook) => remove_filter($hook, $filter, $priority), (array) $hooks);
    }

    /** @param string $kind "option", "post_meta", "term_meta" or "user_meta". */
    public static function on_write(string $kind, callable $listener): void
    {
        self::listen(["added_$kind", "updated_$kind", "deleted_$kind"], $listener);
    }

    /** Once this request has been answered, and not one that it makes in turn. */
    public static function after_rest(WP_REST_Request $request, callable $run, int $priority = 10): void
    {
        self::listen('rest_request_after_callbacks', fn ($response, $handler, $answered) => $answered === $request && $run(), $priority);
    }
}
