<?php

namespace Blogzone;

use WP_REST_Request;

/** Tells the zone each entry's and term's language and translations, and lets it ask for one language. */
final class RestLanguages
{
    private const NAME = 'blogzone_language';

    public static function register(): void
    {
        AskedField::add(self::NAME, fn (object $item) => Languages::of($item), true);
        AskedField::add('blogzone_translations', fn (object $item) => (object) Languages::translations($item), true);

        Kinds::each_type(fn (string $type) => add_filter("rest_{$type}_query", function ($arguments, $request) use ($type) {
            $code = self::asked($request);
            return $code === '' ? $arguments : Languages::plugin()->narrow_entries(['post_type' => $type] + $arguments, $code);
        }, 20, 2));
        Kinds::each_taxonomy(fn (string $taxonomy) => add_filter("rest_{$taxonomy}_query", function ($arguments, $request) {
            $code = self::asked($request);
            return $code === '' ? $arguments : Languages::plugin()->narrow_terms($arguments, $code);
        }, 20, 2));

        // WPML answers in one language unless it is told otherwise. The block editor relies on that, and the zone does not.
        Hooks::listen('rest_request_before_callbacks', function ($response, $handler, WP_REST_Request $request): void {
            $is_ours = isset($_GET['_blogzone']) || self::asked($request) !== '';
            if ($is_ours && $request->get_route() !== '/') {
                Hooks::after_rest($request, Languages::switch_to(self::asked($request)));
            }
        });
    }

    /** @param WP_REST_Request|mixed $request */
    private static function asked($request): string
    {
        $code = $request[self::NAME] ?? null;
        return is_string($code) && Languages::plugin() ? $code : '';
    }
}
