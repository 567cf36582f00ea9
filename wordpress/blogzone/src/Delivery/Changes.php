<?php

namespace Blogzone;

/**
 * Gathers what one request changes, and sends it when the request ends: by then terms, image and meta are saved.
 * After switch_to_blog(), a change is the other site's, and goes through that site's queue to its blog.
 */
final class Changes
{
    /** Gets the changes, before the zone can hear of them. */
    public const QUEUED_HOOK = 'blogzone_changes_queued';
    /** Anything may have been withdrawn while the plugin was off or not connected, so the zone trusts none of its copies. */
    private const MISSED = ['type' => 'site', 'missed' => true];

    /** @var array<int, array<string, callable(): ?array>> By site. */
    private static array $pending = [];

    public static function add(array $change): void
    {
        self::add_later(wp_json_encode($change), fn () => $change);
    }

    /** @param callable(): ?array $describe Called at the end of the request. Returns null if readers see no change. */
    public static function add_later(string $key, callable $describe): void
    {
        // Constants make the settings of every site complete, even of one that is half made.
        $has_blog = is_multisite() && ms_is_switched() ? Settings::was_accepted() : Settings::is_complete();
        if (!$has_blog) {
            return;
        }
        if (!self::$pending) {
            EarlyReply::hold();
            add_action('shutdown', [self::class, 'finish'], PHP_INT_MAX);
        }
        self::$pending[get_current_blog_id()][$key] ??= $describe;
    }

    /** For a blog that is connected anew, as after the plugin was deleted. It may happen while the queue is being sent. */
    public static function register(): void
    {
        Hooks::listen(['add_option_blogzone_connected_to', 'update_option_blogzone_connected_to'], function (): void {
            do_action(self::QUEUED_HOOK, [self::MISSED]);
            Queue::add([self::MISSED]);
        });
    }

    public static function after_activation($for_network = false): void
    {
        Network::on_sites((bool) $for_network, fn () => Queue::exists() && self::add(self::MISSED));
    }

    public static function finish(): void
    {
        $changed = array_filter(array_keys(self::$pending), fn (int $site) => Network::on_site($site, fn () => self::queue($site)));
        $nobody_waits = EarlyReply::send();
        foreach ($changed as $site) {
            Network::on_site($site, fn () => self::send($nobody_waits));
        }
    }

    /** Says whether there was anything. */
    private static function queue(int $site): bool
    {
        $changes = array_filter(array_map(fn (callable $describe) => $describe(), array_values(self::$pending[$site])));
        Queue::create();
        do_action(self::QUEUED_HOOK, $changes);
        Queue::add($changes);
        return (bool) $changes;
    }

    private static function send(bool $nobody_waits): void
    {
        if ($nobody_waits) {
            Sender::send_queue();
        } else {
            Sender::retry_in(0);
            spawn_cron();
        }
    }
}
