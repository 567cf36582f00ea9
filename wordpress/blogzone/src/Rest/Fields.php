<?php

namespace Blogzone;

use WP_Post;
use WP_REST_Request;

/** blogzone_fields: the ACF fields and registered meta that REST gives a visitor, with ids turned into what they stand for. */
final class Fields
{
    private const NAME = 'blogzone_fields';

    public static function register(): void
    {
        AskedField::add(self::NAME, [self::class, 'of']);
        // The zone also asks for what REST has without this plugin, which is then not worth making.
        Hooks::listen('rest_request_before_callbacks', function ($response, $handler, WP_REST_Request $request): void {
            if (AskedField::is_asked(self::NAME, $request)) {
                $request['_fields'] = implode(',', array_diff(wp_parse_list($request['_fields']), ['acf', 'meta', 'class_list']));
            }
        });
    }

    public static function of(WP_Post $post, WP_REST_Request $request): object
    {
        // REST itself gives the fields of a locked post to anyone.
        if (Visitor::is_locked_out($post, $request)) {
            return (object) [];
        }
        return Visitor::run(function () use ($post): object {
            $shown = self::in_rest($post);
            $meta = array_filter((array) ($shown['meta'] ?? []), [self::class, 'is_editors_meta'], ARRAY_FILTER_USE_KEY);
            // A relationship shows other posts, which may be withdrawn.
            return (object) (Embeds::during($post, fn () => AcfValues::resolve((array) ($shown['acf'] ?? []), $post)) + $meta);
        }, [$post->ID]);
    }

    /** Whether a key of a post's meta may hold one of its fields. */
    public static function is_field(int $post, string $key): bool
    {
        $type = (string) get_post_type($post);
        if (!isset(Registry::type_paths()[$type])) {
            return false;
        }
        $registered = get_registered_meta_keys('post', $type) + get_registered_meta_keys('post');
        // Beside each value, ACF keeps the key of its field, under the same name with an underscore before it.
        $names_field = function (string $name) use ($post): bool {
            $value = get_post_meta($post, $name, true);
            return is_string($value) && strpos($value, 'field_') === 0;
        };
        return (!empty($registered[$key]['show_in_rest']) && self::is_editors_meta($key))
            || $names_field("_$key")
            || (strpos($key, '_') === 0 && $names_field($key));
    }

    /** A request of its own, so that whatever hides a field from REST hides it here. */
    private static function in_rest(WP_Post $post): array
    {
        $route = rest_get_route_for_post($post);
        if ($route === '') {
            return [];
        }
        $request = new WP_REST_Request('GET', $route);
        $request->set_query_params(['_fields' => 'acf,meta', 'acf_format' => 'light']);
        $response = rest_do_request($request);
        return $response->is_error() ? [] : (array) $response->get_data();
    }

    /** @param string|int $key */
    private static function is_editors_meta($key): bool
    {
        return $key !== 'footnotes' && strpos((string) $key, '_') !== 0;
    }
}
