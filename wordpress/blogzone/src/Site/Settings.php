<?php

namespace Blogzone;

/** The site's URL and the secret: from constants in wp-config.php, else from the settings page. */
final class Settings
{
    /** Of those who may change them. */
    public const CAPABILITY = 'manage_options';
    private const OPTION = 'blogzone_settings';
    private const CONNECTED_OPTION = 'blogzone_connected_to';
    private const BASE_PATH_OPTION = 'blogzone_base_path';
    private const SIGNATURE_AGE = 300;
    public const CONSTANTS = ['site_url' => 'BLOGZONE_SITE_URL', 'secret' => 'BLOGZONE_SECRET'];

    /** The main domain's origin, or '' when it is not set or not valid. */
    public static function site_url(): string
    {
        return self::tidy_url(self::read('site_url'));
    }

    /** Where WordPress itself reaches the zone. */
    public static function zone_url(): string
    {
        return self::tidy_url(self::constant('BLOGZONE_ZONE_URL')) ?: self::site_url();
    }

    /** Where the blog is on the main domain, as the zone last said. */
    public static function base_path(): string
    {
        return (string) get_option(self::BASE_PATH_OPTION) ?: '/blog';
    }

    /** Says whether the path is both valid and new. */
    public static function learn_base_path(string $path): bool
    {
        $is_valid = strlen($path) <= 100 && preg_match('~^(/[a-z\d][\w-]*)+$~D', $path);
        return $is_valid && $path !== self::base_path() && update_option(self::BASE_PATH_OPTION, $path);
    }

    public static function secret(): string
    {
        return self::unquote(self::read('secret'));
    }

    public static function is_fixed(string $name): bool
    {
        return self::constant(self::CONSTANTS[$name]) !== '';
    }

    public static function is_complete(): bool
    {
        return self::site_url() !== '' && self::secret() !== '';
    }

    public static function is_connected(): bool
    {
        return self::was_accepted() && Network::is_read();
    }

    /** Whether the zone at this site URL has ever accepted a webhook. An outage does not undo that. */
    public static function was_accepted(): bool
    {
        return self::is_complete() && get_option(self::CONNECTED_OPTION) === self::site_url();
    }

    public static function mark_connected(): void
    {
        update_option(self::CONNECTED_OPTION, self::site_url());
    }

    public static function save(string $name, string $value): void
    {
        update_option(self::OPTION, [$name => $value] + (array) get_option(self::OPTION, []));
    }

    public static function sign(string $message): string
    {
        return hash_hmac('sha256', $message, self::secret());
    }

    /** @param ?string $time When the message says that it was signed, unless it has an expiry of its own. */
    public static function is_signed(string $message, string $signature, ?string $time = null): bool
    {
        $is_recent = $time === null || abs(time() - (int) $time) <= self::SIGNATURE_AGE;
        return self::is_complete() && hash_equals(self::sign($message), $signature) && $is_recent;
    }

    /** An origin from a URL as people type it: quoted, without a scheme, or with the blog's path. Else ''. */
    public static function tidy_url(string $typed): string
    {
        $pattern = '~^(?:(https?)://)?([a-z\d](?:[a-z\d._-]*[a-z\d])?|\[[a-f\d:]+\])(:\d{1,5})?(?:' . self::base_path() . ')?/*$~';
        if (!preg_match($pattern, strtolower(self::unquote($typed)), $parts)) {
            return '';
        }
        $scheme = $parts[1] ?: (in_array($parts[2], ['localhost', '127.0.0.1', '[::1]'], true) ? 'http' : 'https');
        $port = $parts[3] ?? '';
        return "$scheme://$parts[2]" . ($port === ($scheme === 'https' ? ':443' : ':80') ? '' : $port);
    }

    /** As the zone reads its own settings, so that a value pasted from a .env file matches. */
    private static function unquote(string $typed): string
    {
        return trim(preg_replace('/^(["\'])(.*)\1$/s', '$2', trim($typed)));
    }

    private static function read(string $name): string
    {
        return self::constant(self::CONSTANTS[$name]) ?: (string) (get_option(self::OPTION)[$name] ?? '');
    }

    private static function constant(string $name): string
    {
        return defined($name) && !Network::stands_aside() ? (string) constant($name) : '';
    }
}
