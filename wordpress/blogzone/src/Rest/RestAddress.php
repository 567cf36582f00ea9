<?php

namespace Blogzone;

/**
 * WordPress puts its REST API under the Site Address. Where that is on the main domain, the editor would save to the
 * zone, without its cookies. This moves the API to the WordPress Address.
 */
final class RestAddress
{
    public static function register(): void
    {
        add_filter('rest_url', [self::class, 'move']);
    }

    public static function move(string $url): string
    {
        $main = self::host_of(Settings::site_url());
        if (self::host_of($url) !== $main || self::host_of(site_url()) === $main) {
            return $url;
        }
        $home_path = untrailingslashit((string) wp_parse_url(home_url(), PHP_URL_PATH));
        $rest = preg_replace('~^https?://[^/]+' . preg_quote($home_path, '~') . '~i', '', $url);
        // Bedrock keeps WordPress in /wp, and serves the site from the folder above.
        return preg_replace('~(?<!/)/wp$~', '', site_url()) . $rest;
    }

    private static function host_of(string $url): string
    {
        $host = strtolower((string) wp_parse_url($url, PHP_URL_HOST));
        return preg_replace('/^www\./', '', $host) . ':' . wp_parse_url($url, PHP_URL_PORT);
    }
}
