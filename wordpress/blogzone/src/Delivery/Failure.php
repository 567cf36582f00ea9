<?php

namespace Blogzone;

/** Why a request to the zone did not work. */
final class Failure
{
    /** The cause in plain words, for anyone who may edit. */
    public string $reason;
    /** What was answered and what to do, for administrators. */
    public string $details;
    /** Whether the request's own content was refused, so that sending it again is of no use. */
    public bool $is_final;

    public function __construct(string $reason, string $details, bool $is_final = false)
    {
        $this->reason = $reason;
        $this->details = $details;
        $this->is_final = $is_final;
    }

    /** @param array|\WP_Error $reply */
    public static function of($reply): self
    {
        $is_down = __('The blog does not answer.', 'blogzone');
        if (is_wp_error($reply)) {
            /* translators: %s: a network error */
            return new self($is_down, sprintf(__('The site could not be reached: %s.', 'blogzone'), rtrim($reply->get_error_message(), '.')));
        }
        $status = (int) wp_remote_retrieve_response_code($reply);
        $said = self::quote(Zone::json($reply)['error'] ?? '');
        $location = self::quote(wp_remote_retrieve_header($reply, 'location'));
        $is_elsewhere = __('Something other than the blog answers at its address.', 'blogzone');
        if ($location !== '') {
            $reason = $is_elsewhere;
            /* translators: %s: a URL */
            $advice = sprintf(__('The site redirects to %s. Use its final address as the site URL.', 'blogzone'), $location);
        } elseif ($said === '') {
            $reason = $status >= 500 ? $is_down : $is_elsewhere;
            $advice = __('The answer is not the blog’s. Check the site URL, and that the blog is running.', 'blogzone');
        } elseif ($status === 401) {
            $reason = __('The blog does not accept this site’s secret, or their clocks differ.', 'blogzone');
            $advice = __('Check that the secret equals the blog’s BLOG_SECRET, and that both clocks are right.', 'blogzone');
        } elseif ($status === 404) {
            $reason = __('The blog has not been given its secret.', 'blogzone');
            $advice = __('Set BLOG_SECRET in the blog’s settings.', 'blogzone');
        } else {
            $reason = __('The blog answers with an error.', 'blogzone');
            $advice = '';
        }
        $details = trim("HTTP $status" . ($said === '' ? '' : ': ' . rtrim($said, '.')) . ". $advice");
        return new self($reason, $details, in_array($status, [400, 413], true));
    }

    public static function reads_another(string $details): self
    {
        return new self(__('The blog seems to read another site.', 'blogzone'), $details);
    }

    /** @param mixed $value Something that the other server said. */
    public static function quote($value): string
    {
        return is_string($value) ? mb_substr($value, 0, 300) : '';
    }

    /** As much as the signed-in user is to know. */
    public function for_user(): string
    {
        return current_user_can(Settings::CAPABILITY) ? trim("$this->reason $this->details") : $this->reason;
    }
}
