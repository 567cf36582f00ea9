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

    public static function register(): void
    {
        if (!self::is_zone()) {
            return;
        }
        Hooks::listen('rest_dispatch_request', function ($result, WP_REST_Request $request, string $route): void {
            if ($request->get_method() === 'GET' && is_user_logged_in() && !preg_match(self::AS_SIGNED_IN, $route)) {
                $user = get_current_user_id();
                wp_set_current_user(0);
                Hooks::after_rest($request, fn () => wp_set_current_user($user), PHP_INT_MAX);
            }
        }, PHP_INT_MIN);
    }

    /**
     * Where the whole host is behind Basic authentication, the zone sends that password with a visitor's requests.
     * WordPress would sign a user in with it, or refuse it. Anyone may send the header, and only gets less by it.
     */
    public static function ignore_host_login(): void
    {
        if (isset($_SERVER['HTTP_X_BLOGZONE_VISITOR'])) {
            add_filter('application_password_is_api_request', '__return_false', PHP_INT_MAX);
            add_filter('determine_current_user', '__return_false', PHP_INT_MAX);
        }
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
