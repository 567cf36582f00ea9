<?php

namespace Blogzone;

/**
 * Gets the effect of changes to a zone that refuses them as they are, as behind a proxy's size limit: "refresh
 * everything", and then the bare withdrawals.
 */
final class RefusedBatch
{
    /** @return ?array[] The withdrawals that are still to be sent, or null if nothing has arrived. */
    public static function send_essentials(array $changes, Failure $failure): ?array
    {
        $missed = array_column($changes, 'missed') ? ['missed' => true] : [];
        if (!$failure->is_final || Zone::deliver([['type' => 'site'] + $missed])) {
            return null;
        }
        $withdrawals = array_merge([], ...array_map([self::class, 'withdrawals_in'], array_values($changes)));
        return $withdrawals ? self::send_in_parts($withdrawals) : [];
    }

    /** @return array[] */
    private static function withdrawals_in(array $change): array
    {
        $id = (int) ($change['id'] ?? 0);
        if ($change['type'] === 'comment' && isset($change['removed'])) {
            return [$change];
        }
        if ($change['type'] === 'media') {
            $one_file = fn ($url): array => ['type' => 'media', 'id' => $id, 'deleted' => true, 'urls' => [$url]];
            return array_map($one_file, $change['urls'] ?? []);
        }
        $state = ['public' => (bool) ($change['public'] ?? true), 'hasPassword' => !empty($change['hasPassword']) || !empty($change['restricted'])];
        return $id > 0 && (!$state['public'] || $state['hasPassword']) ? [['type' => 'post', 'id' => $id] + $state] : [];
    }

    /** @return array[] Those that did not arrive. */
    private static function send_in_parts(array $changes): array
    {
        $failure = Zone::deliver($changes);
        if (!$failure || !$failure->is_final || count($changes) === 1) {
            return $failure ? $changes : [];
        }
        return array_merge(...array_map([self::class, 'send_in_parts'], array_chunk($changes, intdiv(count($changes) + 1, 2))));
    }
}
