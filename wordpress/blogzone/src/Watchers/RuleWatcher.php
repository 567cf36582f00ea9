<?php

namespace Blogzone;

use WP_Query;
use WP_User;

/**
 * Notices what may change every page though no entry is saved, such as a new access rule. Plugins keep their rules in
 * options, in terms, in code, or in the tables and post types that pages have been seen to read.
 */
final class RuleWatcher
{
    public const CODE_HOOK = 'blogzone_check_code';
    private const CODE_OPTION = 'blogzone_code_seen';
    /** What changes by itself, or is the state of an admin screen. */
    private const BOOKKEEPING = '/^(_?blogzone_|rewrite_rules|sticky_posts|default_)|transient|cache|actionscheduler|action_scheduler|notice|notification|dismiss'
        . '|(^|[_-])(cron|logs?|sessions?|stats|count|lock|queue|recently|children|version|timestamp|last|inbox|tracking)($|[_-])/i';

    private static bool $has_saved_content = false;

    public static function register(): void
    {
        Hooks::on_write('option', fn ($name) => self::setting_written((string) $name));
        Hooks::on_write('term_meta', fn ($row, $id, $key) => self::setting_written((string) $key));
        Hooks::on_write('post_meta', fn ($row, $id, $key) => strpos((string) $key, '_edit_') !== 0 && self::post_written((int) $id));
        Tables::on_write(fn (string $table) => self::is_editing() && EmbeddedKinds::has("rule table $table") && self::setting_written($table));
        add_action('transition_post_status', fn ($new, $old, $post) => $new !== 'auto-draft' && self::post_written((int) $post->ID), 10, 3);
        add_action('before_delete_post', fn ($id) => self::post_written((int) $id));
        Hooks::listen(['created_term', 'wp_update_comment_count', 'profile_update', 'user_register', 'add_attachment', 'edit_attachment'], fn () => self::$has_saved_content = true);
        Hooks::listen(['activated_plugin', 'deactivated_plugin', 'upgrader_process_complete'], fn () => Changes::add(['type' => 'site']));
        add_action(self::CODE_HOOK, [self::class, 'check_code']);
    }

    /** Whether a person is changing the site. What visitors, scheduled jobs and opened screens write is bookkeeping. */
    public static function is_editing(): bool
    {
        // Background jobs call WordPress with the cookies of whoever set them off.
        $is_job = wp_doing_cron() || strpos($_SERVER['HTTP_USER_AGENT'] ?? '', 'WordPress/') === 0;
        if ($is_job || ($_POST['action'] ?? '') === 'heartbeat') {
            return false;
        }
        // Not current_user_can(): signing in with an application password writes too, and would start again.
        $user = $GLOBALS['current_user'] ?? null;
        $only_looks = ($_SERVER['REQUEST_METHOD'] ?? '') === 'GET' && !preg_grep('/nonce/', array_keys($_GET))
            && (is_admin() || wp_using_themes());
        $is_shell = defined('WP_CLI') || !empty($_SERVER['argv'][0]) && !isset($_SERVER['REMOTE_ADDR']);
        return $is_shell || (!$only_looks && $user instanceof WP_User && $user->has_cap('edit_posts') && !Visitor::is_zone());
    }

    /** Notes the tables and types that this request's page reads. */
    public static function learn(): void
    {
        $read = [];
        Hooks::listen('query', function ($sql) use (&$read): void {
            foreach (Tables::read_by((string) $sql) as $table) {
                $read["rule table $table"] = true;
            }
        });
        add_action('pre_get_posts', function (WP_Query $query) use (&$read): void {
            foreach (array_filter((array) $query->get('post_type'), [self::class, 'may_hold_rules']) as $type) {
                $read["rule type $type"] = true;
            }
        });
        add_action('shutdown', function () use (&$read): void {
            array_map([EmbeddedKinds::class, 'add'], array_keys($read));
            get_option(self::CODE_OPTION) === false ? self::check_code() : self::check_code_later();
        });
    }

    /** @param string|mixed $type */
    public static function may_hold_rules($type): bool
    {
        $object = is_string($type) ? get_post_type_object($type) : null;
        return $type === 'wp_template' || ($object && !$object->_builtin && !is_post_type_viewable($object));
    }

    /** A deployment changes files and fires no hook. */
    public static function check_code(): void
    {
        $files = [...wp_get_mu_plugins(), ...wp_get_active_and_valid_plugins(), ...glob(get_stylesheet_directory() . '/*.php') ?: []];
        // Not their times, which differ between the servers of one site.
        $now = md5(implode(' ', array_map(fn (string $file) => basename($file) . filesize($file), $files)));
        if (get_option(self::CODE_OPTION, $now) !== $now) {
            Changes::add(['type' => 'site']);
        }
        update_option(self::CODE_OPTION, $now, true);
        self::check_code_later();
    }

    private static function check_code_later(): void
    {
        if (!wp_next_scheduled(self::CODE_HOOK)) {
            wp_schedule_single_event(time() + 50, self::CODE_HOOK);
        }
    }

    private static function post_written(int $id): void
    {
        $type = $id ? (string) get_post_type($id) : '';
        if (!EmbeddedKinds::has("rule type $type")) {
            self::$has_saved_content = self::$has_saved_content || is_post_type_viewable($type) || in_array($type, ['revision', 'wp_block'], true);
        } elseif (self::is_editing()) {
            Changes::add(['type' => 'site']);
        }
    }

    private static function setting_written(string $name): void
    {
        if (!preg_match(self::BOOKKEEPING, $name) && self::is_editing()) {
            // What plugins write as an entry is saved is about that entry, which has a change of its own.
            Changes::add_later('rules', fn (): ?array => self::$has_saved_content ? null : ['type' => 'site']);
        }
    }
}
