<?php

namespace Blogzone;

/**
 * Where the whole host is behind Basic authentication, the zone sends that password with a visitor's requests.
 * WordPress would sign a user in with it, or refuse it as a wrong application password.
 */
final class HostLogin
{
    /** Anyone may send the header, and only gets less by it. */
    public static function register(): void
    {
        if (isset($_SERVER['HTTP_X_BLOGZONE_VISITOR'])) {
            add_filter('application_password_is_api_request', '__return_false', PHP_INT_MAX);
            add_filter('determine_current_user', '__return_false', PHP_INT_MAX);
        }
    }
}
