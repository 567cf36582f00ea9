<?php

namespace Blogzone;

use WP_Error;

/** `<expires>.<user>.<signature>`: lets its holder read one post, as that user sees it, for a few minutes. */
final class PreviewToken
{
    public const LIFETIME = 10 * MINUTE_IN_SECONDS;

    public static function make(int $post, int $user): string
    {
        $claim = (time() + self::LIFETIME) . ".$user";
        return "$claim." . Settings::sign("preview.$post.$claim");
    }

    /**
     * @param mixed $token
     * @return int|WP_Error The user that it was made for.
     */
    public static function check(int $post, $token)
    {
        $invalid = new WP_Error('blogzone_token_invalid', __('This preview link is not valid.', 'blogzone'), ['status' => 403]);
        if (!is_string($token) || !preg_match('/^(\d{1,12})\.(\d{1,18})\.([a-f\d]{64})$/D', $token, $parts)) {
            return $invalid;
        }
        [, $expires, $user, $signature] = $parts;
        if (!Settings::is_signed("preview.$post.$expires.$user", $signature)) {
            return $invalid;
        }
        if ((int) $expires < time()) {
            $message = __('This preview link has expired. Press Preview in the editor again.', 'blogzone');
            return new WP_Error('blogzone_token_expired', $message, ['status' => 401]);
        }
        $found = get_post($post);
        if (!$found || !BlogUrl::serves($found) || $found->post_status === 'trash') {
            Network::note_preview($post);
            return new WP_Error('blogzone_no_post', __('This post no longer exists.', 'blogzone'), ['status' => 404]);
        }
        // The user may have lost the right since.
        return user_can((int) $user, 'edit_post', $post) ? (int) $user : $invalid;
    }
}
