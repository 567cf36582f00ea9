<?php

namespace Blogzone;

use WP_Post;
use WP_REST_Request;

/**
 * What the zone reads goes to everyone, but blocks such as Query Loop show a signed-in user more. So the zone's
 * credentials only get it past the permission checks of a closed site. The reply is then made for a visitor.
 */
final class Visitor
{
    /** The first has a permission check of its own. The second is how credentials are tested. */
    private const AS_SIGNED_IN = '~^/(blogzone/v1/preview|wp/v2/users/me)\b~';

    /** @var array<int, int> Who was signed in, by the request that is being answered. */
    private static array $users = [];

    public static function register(): void
    {
        if (!self::is_zone()) {
            return;
        }
        add_filter('rest_dispatch_request', function ($result, WP_REST_Request $request, string $route) {
            if ($request->get_method() === 'GET' && is_user_logged_in() && !preg_match(self::AS_SIGNED_IN, $route)) {
                self::$users[spl_object_id($request)] = get_current_user_id();
                wp_set_current_user(0);
            }
            return $result;
        }, PHP_INT_MIN, 3);
        add_filter('rest_request_after_callbacks', function ($response, $handler, WP_REST_Request $request) {
            if (isset(self::$users[spl_object_id($request)])) {
                wp_set_current_user(self::$users[spl_object_id($request)]);
                unset(self::$users[spl_object_id($request)]);
            }
            return $response;
        }, PHP_INT_MAX, 3);
    }

    /** Anyone may claim this, and only gets less by it. A proxy may drop either sign. */
    public static function is_zone(): bool
    {
        return isset($_GET['_blogzone']) || ($_SERVER['HTTP_USER_AGENT'] ?? '') === 'Blogzone';
    }

    /** Whether the post has a password that the request does not give. */
    public static function is_locked_out(WP_Post $post, WP_REST_Request $request): bool
    {
        $given = $request['password'];
        return $post->post_password !== '' && !(is_string($given) && hash_equals($post->post_password, $given));
    }

    /**
     * Runs code as a visitor who may also read the given posts.
     *
     * @param int[] $readable
     * @return mixed What `$run` returns.
     */
    public static function run(callable $run, array $readable)
    {
        $user = get_current_user_id();
        $is_readable = fn ($post): bool => in_array((int) ($post->ID ?? $post), $readable, true);
        $allow = fn ($needed, $cap, $who, $args) => $cap === 'read_post' && $is_readable($args[0] ?? 0) ? ['exist'] : $needed;
        $unlock = fn ($required, $post) => $required && !$is_readable($post);
        add_filter('map_meta_cap', $allow, 10, 4);
        add_filter('post_password_required', $unlock, 10, 2);
        wp_set_current_user(0);
        try {
            return $run();
        } finally {
            wp_set_current_user($user);
            remove_filter('map_meta_cap', $allow);
            remove_filter('post_password_required', $unlock);
        }
    }
}
