<?php

namespace Blogzone;

use WP_Comment;

/** A reader's comment that comes through the zone. */
final class ReaderComments
{
    public static function register(): void
    {
        if (!isset($_SERVER['HTTP_X_BLOGZONE_READER'])) {
            return;
        }
        // Flood checks and spam filters need the reader's address, which the zone signs.
        [$address, $time, $signature] = explode(' ', $_SERVER['HTTP_X_BLOGZONE_READER'], 3) + ['', '', ''];
        if (Settings::is_signed("reader.$address.$time", $signature, $time) && rest_is_ip_address($address)) {
            $_SERVER['REMOTE_ADDR'] = $address;
        }
        // WordPress's form redirects alike for a comment that it shows, holds without an email address, or trashes.
        add_action('set_comment_cookies', function (WP_Comment $comment): void {
            // By now, spam filters have had their say.
            $status = wp_get_comment_status((int) $comment->comment_ID) ?: 'trash';
            if (!headers_sent()) {
                header("X-Blogzone-Comment: $comment->comment_ID $status");
            }
        }, 0);
    }
}
