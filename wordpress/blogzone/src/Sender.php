<?php

namespace Blogzone;

/** Empties the queue into the zone, and tries again with back-off until the zone takes it. */
final class Sender
{
    private const RETRY_HOOK = 'blogzone_retry';
    private const LONGEST_WAIT = 300;

    public static function register(): void
    {
        add_action(self::RETRY_HOOK, [self::class, 'send_queue']);
        // WordPress can lose a scheduled job when two requests write the schedule at once, and a request can be killed.
        add_action('admin_init', function (): void {
            if (!self::next_retry() && Queue::count() > 0) {
                self::retry_in(Lock::SECONDS);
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
                self::retry_in(min(self::LONGEST_WAIT, 2 ** DeliveryLog::failures_in_a_row()));
                return;
            }
        }
        self::stop_retrying();
    }

    public static function retry_in(int $seconds): void
    {
        self::stop_retrying();
        wp_schedule_single_event(time() + $seconds, self::RETRY_HOOK);
    }

    public static function next_retry(): ?int
    {
        return wp_next_scheduled(self::RETRY_HOOK) ?: null;
    }

    public static function stop_retrying(): void
    {
        wp_clear_scheduled_hook(self::RETRY_HOOK);
    }

    private static function send_batch(): bool
    {
        // Another request may have written the log and the schedule since this one read them.
        wp_cache_delete('alloptions', 'options');
        $batch = Queue::next_batch();
        if (!$batch) {
            return true;
        }
        // In case this request is killed while it waits.
        self::retry_in(Lock::SECONDS);
        $error = Zone::deliver(self::without_repeats($batch));
        wp_cache_delete('alloptions', 'options');
        return $error === null && Queue::remove(array_keys($batch));
    }

    /** Keeps the last of equal changes, so that a post's latest state still comes last. */
    private static function without_repeats(array $changes): array
    {
        $latest_first = array_reverse($changes);
        return array_reverse(array_intersect_key($latest_first, array_unique(array_map('serialize', $latest_first))));
    }
}
