<?php

namespace Blogzone;

/** Gathers what one request changes, and sends it when the request ends: by then terms, image and meta are saved. */
final class Changes
{
    /** @var array<string, callable(): ?array> */
    private static array $pending = [];

    public static function add(array $change): void
    {
        self::add_later(wp_json_encode($change), fn () => $change);
    }

    /** @param callable(): ?array $describe Called at the end of the request. Returns null if readers see no change. */
    public static function add_later(string $key, callable $describe): void
    {
        // The settings and the queue are those of the site that the request began on.
        if (is_multisite() && ms_is_switched()) {
            return;
        }
        if (!self::$pending) {
            EarlyReply::hold();
            add_action('shutdown', [self::class, 'finish'], PHP_INT_MAX);
        }
        self::$pending[$key] ??= $describe;
    }

    public static function finish(): void
    {
        $changes = array_filter(array_map(fn (callable $describe) => $describe(), array_values(self::$pending)));
        Verdicts::outdate($changes);
        Queue::add($changes);
        $nobody_waits = EarlyReply::send();
        if (!$changes) {
            return;
        }
        if ($nobody_waits) {
            Sender::send_queue();
        } else {
            Sender::retry_in(0);
            spawn_cron();
        }
    }
}
