<?php

namespace Blogzone;

/** The last deliveries, newest first, for the settings page and the notices. */
final class DeliveryLog
{
    private const OPTION = 'blogzone_deliveries';
    private const LENGTH = 20;

    /** @return array<array{time: int, counts: array<string, int>, error: ?string, reason?: ?string}> */
    public static function all(): array
    {
        return (array) get_option(self::OPTION, []);
    }

    public static function add(array $changes, ?Failure $failure): void
    {
        wp_cache_delete(self::OPTION, 'options');
        $entry = [
            'time' => time(),
            'counts' => array_count_values(array_column($changes, 'type')),
            'error' => $failure->details ?? null,
            'reason' => $failure->reason ?? null,
        ];
        update_option(self::OPTION, array_slice([$entry, ...self::all()], 0, self::LENGTH), false);
    }

    public static function last_error(): ?string
    {
        return self::all()[0]['error'] ?? null;
    }

    public static function last_failure(): ?Failure
    {
        $error = self::last_error();
        return $error === null ? null : new Failure(self::all()[0]['reason'] ?? '', $error);
    }

    public static function failures_in_a_row(): int
    {
        $errors = array_column(self::all(), 'error');
        $last_success = array_search(null, $errors, true);
        return $last_success === false ? count($errors) : $last_success;
    }
}
