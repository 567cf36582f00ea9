<?php

namespace Blogzone;

use WP_Comment;

/** WordPress's form redirects alike for a comment that it shows, holds without an email address, or trashes. */
final class CommentOutcome
{
    public static function register(): void
    {
        if (isset($_SERVER['HTTP_X_BLOGZONE_READER'])) {
            add_action('set_comment_cookies', [self::class, 'tell'], 0);
        }
    }

    /** By now, spam filters have had their say. */
    public static function tell(WP_Comment $comment): void
    {
        $status = wp_get_comment_status((int) $comment->comment_ID) ?: 'trash';
        if (!headers_sent()) {
            header("X-Blogzone-Comment: $comment->comment_ID $status");
        }
    }
}
