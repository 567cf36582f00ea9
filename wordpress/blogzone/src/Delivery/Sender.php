<?php

namespace Blogzone;

/** Empties the queue into the zone, and tries again with back-off until the zone takes it. */
final class Sender
{
    public const RETRY_HOOK = 'blogzone_retry';
    private const SHORTEST_WAIT = 3;
    private const LONGEST_WAIT = 300;

    public static function register(): void
    {
        add_action(self::RETRY_HOOK, [self::class, 'send_queue']);
        // WordPress can lose a scheduled job when two requests write the schedule at once, and a request can be killed.
        add_action('admin_init', function (): void {
            if (!self::next_retry() && Queue::count() > 0) {
                self::reread_options();
                self::next_retry() || self::back_off();
            }
        });
    }

    public static function send_queue(): void
    {
        // The queue is looked at again after each release, for changes of requests that found the lock taken.
        while (Queue::count() > 0) {
            if (!Lock::acquire()) {
                self::next_retry() || self::retry_in(Lock::SECONDS);
                return;
            }
            $delivered = self::send_batch();
            Lock::release();
            if (!$delivered) {
                self::back_off();
                return;
            }
        }
        wp_clear_scheduled_hook(self::RETRY_HOOK);
    }

    /** For someone who is waiting for the result: neither the back-off nor WP-Cron should keep them. */
    public static function hurry(): void
    {
        if (DeliveryLog::last_error() === null || time() - DeliveryLog::all()[0]['time'] >= self::SHORTEST_WAIT) {
            self::send_queue();
        }
    }

    public static function retry_in(int $seconds): void
    {
        wp_clear_scheduled_hook(self::RETRY_HOOK);
        wp_schedule_single_event(time() + $seconds, self::RETRY_HOOK);
    }

    public static function next_retry(): ?int
    {
        return wp_next_scheduled(self::RETRY_HOOK) ?: null;
    }

    private static function send_batch(): bool
    {
        self::reread_options();
        $batch = Queue::next_batch();
        if (!$batch) {
            return true;
        }
        // In case this request is killed while it waits.
        self::retry_in(Lock::SECONDS);
        $failure = Zone::deliver(self::without_repeats($batch));
        $left = $failure ? RefusedBatch::send_essentials($batch, $failure) : [];
        self::reread_options();
        if ($left === null) {
            return false;
        }
        // To the back, so that they hold up nothing.
        Queue::add($left);
        return Queue::remove(array_keys($batch)) && !$left;
    }

    private static function back_off(): void
    {
        self::retry_in(min(self::LONGEST_WAIT, 2 ** DeliveryLog::failures_in_a_row()));
    }

    /** Another request may have written the schedule since this one read it. */
    private static function reread_options(): void
    {
        wp_cache_delete('alloptions', 'options');
    }

    /** Keeps the last of equal changes, so that a post's latest state still comes last. */
    private static function without_repeats(array $changes): array
    {
        $latest_first = array_reverse($changes);
        return array_reverse(array_intersect_key($latest_first, array_unique(array_map('serialize', $latest_first))));
    }
}
