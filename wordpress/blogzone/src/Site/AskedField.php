<?php

namespace Blogzone;

use WP_REST_Request;
use WP_REST_Response;

/** A field of REST items that is worked out only for a request that names it in _fields. */
final class AskedField
{
    /** As kinds, these stand for every post type, and for every taxonomy. */
    public const ENTRIES = '*entries';
    public const TERMS = '*terms';

    /**
     * @param string[] $kinds Post types, taxonomies, or "user".
     * @param callable(object, WP_REST_Request): mixed $value_of Gets the WP_Post, WP_Term or WP_User.
     */
    public static function add(array $kinds, string $name, callable $value_of): void
    {
        $add_to = fn (string $kind) => add_filter("rest_prepare_$kind", function ($response, $item, $request) use ($name, $value_of) {
            if ($response instanceof WP_REST_Response && self::is_asked($name, $request)) {
                $response->data[$name] = $value_of($item, $request);
            }
            return $response;
        }, 10, 3);
        foreach ($kinds as $kind) {
            if ($kind === self::ENTRIES) {
                Kinds::each_type($add_to);
            } elseif ($kind === self::TERMS) {
                Kinds::each_taxonomy($add_to);
            } else {
                $add_to($kind);
            }
        }
    }

    /** @param WP_REST_Request|mixed $request Other plugins run REST's filters too. */
    public static function is_asked(string $name, $request): bool
    {
        return in_array($name, wp_parse_list($request['_fields'] ?? ''), true);
    }
}
