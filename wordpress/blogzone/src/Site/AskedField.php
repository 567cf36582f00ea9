<?php

namespace Blogzone;

use WP_REST_Request;
use WP_REST_Response;

/** A field of REST items that is worked out only for a request that names it in _fields. */
final class AskedField
{
    /** @param callable(object, WP_REST_Request): mixed $value_of Gets the WP_Post, or the WP_Term. */
    public static function add(string $name, callable $value_of, bool $on_terms_too = false): void
    {
        $add_to = fn (string $kind) => Hooks::listen("rest_prepare_$kind", function ($response, $item, $request) use ($name, $value_of): void {
            if ($response instanceof WP_REST_Response && self::is_asked($name, $request)) {
                $response->data[$name] = $value_of($item, $request);
            }
        });
        Kinds::each_type($add_to);
        if ($on_terms_too) {
            Kinds::each_taxonomy($add_to);
        }
    }

    /** @param WP_REST_Request|mixed $request Other plugins run REST's filters too. */
    public static function is_asked(string $name, $request): bool
    {
        return in_array($name, wp_parse_list($request['_fields'] ?? ''), true);
    }
}
