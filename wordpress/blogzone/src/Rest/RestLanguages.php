<?php

namespace Blogzone;

use WP_REST_Request;

/** Tells the zone each entry's and term's language and translations, and lets it ask for one language. */
final class RestLanguages
{
    private const NAME = 'blogzone_language';

    /** @var array<int, callable> What undoes the switch of language, by the request that is being answered. */
    private static array $undo = [];

    public static function register(): void
    {
        $kinds = [AskedField::ENTRIES, AskedField::TERMS];
        AskedField::add($kinds, self::NAME, fn (object $item) => Languages::of($item));
        AskedField::add($kinds, 'blogzone_translations', fn (object $item) => (object) Languages::translations($item));

        Kinds::each_type(fn (string $type) => add_filter("rest_{$type}_query", function ($arguments, $request) use ($type) {
            $code = self::asked($request);
            return $code === '' ? $arguments : Languages::plugin()->narrow_entries(['post_type' => $type] + $arguments, $code);
        }, 20, 2));
        Kinds::each_taxonomy(fn (string $taxonomy) => add_filter("rest_{$taxonomy}_query", function ($arguments, $request) {
            $code = self::asked($request);
            return $code === '' ? $arguments : Languages::plugin()->narrow_terms($arguments, $code);
        }, 20, 2));

        // WPML answers in one language unless it is told otherwise. The block editor relies on that, and the zone does not.
        add_filter('rest_request_before_callbacks', function ($response, $handler, WP_REST_Request $request) {
            $is_ours = isset($_GET['_blogzone']) || self::asked($request) !== '';
            if ($is_ours && $request->get_route() !== '/' && $plugin = Languages::plugin()) {
                self::$undo[spl_object_id($request)] = $plugin->switch_to(self::asked($request));
            }
            return $response;
        }, 10, 3);
        add_filter('rest_request_after_callbacks', function ($response, $handler, WP_REST_Request $request) {
            (self::$undo[spl_object_id($request)] ?? '__return_null')();
            unset(self::$undo[spl_object_id($request)]);
            return $response;
        }, 10, 3);
    }

    /** @param WP_REST_Request|mixed $request */
    private static function asked($request): string
    {
        $code = $request[self::NAME] ?? null;
        return is_string($code) && Languages::plugin() ? $code : '';
    }
}
