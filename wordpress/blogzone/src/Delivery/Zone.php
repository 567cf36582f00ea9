<?php

namespace Blogzone;

/** The plugin's requests to the zone. */
final class Zone
{
    public const TIMEOUT = 30;

    /** Sends one signed webhook, and logs it. With no changes it is a ping. */
    public static function deliver(array $changes): ?Failure
    {
        // A ping comes first, since it finds the blog's path, and names a wrong secret.
        $must_ask = is_multisite() && (!$changes || !Network::is_read());
        $failure = $must_ask ? self::send([]) ?? NetworkCheck::ask() : null;
        if ($failure === null && ($changes || !$must_ask)) {
            $failure = self::send($changes);
        }
        DeliveryLog::add($changes, $failure);
        if ($failure === null) {
            Settings::mark_connected();
        }
        return $failure;
    }

    /** @return array|Failure What the zone says of itself. */
    public static function health()
    {
        $reply = self::request(Settings::base_path() . '/api/health');
        $health = self::json($reply);
        return is_array($health['wordpress'] ?? null) ? $health : Failure::of($reply);
    }

    /**
     * Whether the zone can read WordPress.
     *
     * @param array|Failure|null $health Without it, the zone is asked.
     */
    public static function check_way_back($health = null): ?Failure
    {
        $health ??= self::health();
        if ($health instanceof Failure) {
            return $health;
        }
        $wordpress = $health['wordpress'];
        if (empty($wordpress['ok'])) {
            $details = Failure::quote($wordpress['cause'] ?? '') . ' ' . Failure::quote($wordpress['fix'] ?? '');
            return new Failure(__('The blog cannot read WordPress.', 'blogzone'), $details);
        }
        return empty($wordpress['plugin'])
            ? Failure::reads_another(__('The blog reads a WordPress without this plugin. Check WP_BASE_URL in the blog’s settings.', 'blogzone'))
            : null;
    }

    /** @param array|\WP_Error $reply */
    public static function json($reply): array
    {
        $value = json_decode(wp_remote_retrieve_body($reply), true);
        return is_array($value) ? $value : [];
    }

    private static function send(array $changes): ?Failure
    {
        $body = wp_json_encode(['id' => bin2hex(random_bytes(16)), 'changes' => $changes]);
        $now = (string) time();
        $headers = [
            'Content-Type' => 'application/json',
            'X-Blogzone-Timestamp' => $now,
            'X-Blogzone-Signature' => 'sha256=' . Settings::sign("$now.$body"),
        ];
        $reply = self::request(Settings::base_path() . '/api/revalidate', $headers, $body);
        $is_from_elsewhere = !is_wp_error($reply) && !array_intersect_key(self::json($reply), ['ok' => 0, 'error' => 0]);
        if ($is_from_elsewhere && self::has_moved()) {
            $reply = self::request(Settings::base_path() . '/api/revalidate', $headers, $body);
        }
        // An SPA answers 200 to any path, so the status alone proves nothing.
        $accepted = wp_remote_retrieve_response_code($reply) === 200 && (self::json($reply)['ok'] ?? null) === true;
        return $accepted ? null : Failure::of($reply);
    }

    /** Asks the zone for the blog's path, at a URL that does not depend on it. */
    private static function has_moved(): bool
    {
        $reply = self::request('/_next/static/blogzone/base-path');
        return wp_remote_retrieve_response_code($reply) === 200 && Settings::learn_base_path(wp_remote_retrieve_body($reply));
    }

    /** @return array|\WP_Error The reply at a path from the main domain's root: to a POST, if there is a body. */
    public static function request(string $path, array $headers = [], ?string $body = null)
    {
        return wp_remote_request(Settings::zone_url() . $path, [
            'method' => $body === null ? 'GET' : 'POST',
            'headers' => $headers,
            'body' => $body,
            'timeout' => self::TIMEOUT,
            // A signed request goes to the site that was set, and nowhere else.
            'redirection' => 0,
            'limit_response_size' => 64 * KB_IN_BYTES,
            'user-agent' => 'Blogzone/' . VERSION,
        ]);
    }
}
