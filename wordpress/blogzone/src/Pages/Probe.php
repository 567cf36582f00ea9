<?php

namespace Blogzone;

use WP_Post;
use WP_Term;
use WP_User;

/** The zone asks the front end about paths that it does not have. It gets an editor's rule, or what is there, and no guess. */
final class Probe
{
    public static function is_asking(): bool
    {
        return isset($_SERVER['HTTP_X_BLOGZONE_PROBE']) && ($_SERVER['REQUEST_METHOD'] ?? '') === 'HEAD';
    }

    public static function register(): void
    {
        if (!self::is_asking()) {
            return;
        }
        add_action('send_headers', 'nocache_headers');
        add_action('template_redirect', function (): void {
            // Where REST hides it, the zone must still lead its members here.
            if (is_singular() && BlogUrl::of(get_queried_object())) {
                header('X-Blogzone-Published: ' . get_queried_object_id());
            }
            FrontEnd::skip_own_redirects();
        }, PHP_INT_MIN);
        // With WordPress's own redirects gone, one in its name is a plugin's.
        add_filter('x_redirect_by', fn ($by) => $by === 'WordPress' || !$by ? 'a plugin' : $by, PHP_INT_MAX);
        add_action('template_redirect', [self::class, 'name_what_is_here'], PHP_INT_MAX);
    }

    /** As WordPress does, unless a security plugin has stopped it. */
    public static function name_what_is_here(): void
    {
        $thing = is_404() ? OldSlugs::successor_here() : get_queried_object();
        $route = '';
        if ($thing instanceof WP_Post) {
            $route = rest_get_route_for_post($thing);
        } elseif ($thing instanceof WP_Term) {
            $route = rest_get_route_for_term($thing);
        } elseif ($thing instanceof WP_User) {
            $route = "/wp/v2/users/$thing->ID";
        }
        if ($route && !headers_sent()) {
            header(sprintf('Link: <%s>; rel="alternate"; type="application/json"', esc_url_raw(rest_url($route))), false);
        }
    }
}
