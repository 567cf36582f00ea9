<?php

namespace Blogzone;

/** Answers the editor before the webhook goes out, so that a slow zone never slows a save. */
final class EarlyReply
{
    /** How many output buffers there are, ours included, or 0 when we have none. */
    private static int $level = 0;

    /** Without PHP-FPM or LiteSpeed, a browser only stops waiting at a Content-Length. That takes the whole output. */
    public static function hold(): void
    {
        if (self::finisher() || self::has_no_client() || headers_sent() || !self::buffers_are_plain()) {
            return;
        }
        ob_start();
        self::$level = ob_get_level();
        remove_action('shutdown', 'wp_ob_end_flush_all', 1);
    }

    /** @return bool Whether nobody waits for this request any more. */
    public static function send(): bool
    {
        ignore_user_abort(true);
        if (session_status() === PHP_SESSION_ACTIVE) {
            session_write_close();
        }
        if (self::has_no_client()) {
            return true;
        }
        if ($finish = self::finisher()) {
            $finish();
            return true;
        }
        return self::$level > 0 && self::send_with_length();
    }

    private static function send_with_length(): bool
    {
        for ($level = ob_get_level(); $level > self::$level; $level--) {
            ob_end_flush();
        }
        $can_measure = !headers_sent() && self::buffers_are_plain();
        if ($can_measure) {
            if (function_exists('apache_setenv')) {
                // Compression would drop the length.
                apache_setenv('no-gzip', '1');
            }
            header('Content-Length: ' . array_sum(array_column(ob_get_status(true), 'buffer_used')));
            header('Connection: close');
        }
        wp_ob_end_flush_all();
        flush();
        return $can_measure;
    }

    /** A buffer with a callback may change the length of what it holds. */
    private static function buffers_are_plain(): bool
    {
        return !array_diff(ob_list_handlers(), ['default output handler']);
    }

    private static function finisher(): ?string
    {
        return current(array_filter(['fastcgi_finish_request', 'litespeed_finish_request'], 'function_exists')) ?: null;
    }

    private static function has_no_client(): bool
    {
        return wp_doing_cron() || defined('WP_CLI');
    }
}
