<?php

namespace Blogzone;

/** Settings → Blogzone, and its three buttons. views/settings.php is its markup. */
final class SettingsPage
{
    public const SLUG = 'blogzone';
    public const ACTION = 'blogzone_settings';

    public static function register(): void
    {
        add_action('admin_menu', fn () => add_options_page('Blogzone', 'Blogzone', Settings::CAPABILITY, self::SLUG, [self::class, 'show']));
        add_action('admin_post_' . self::ACTION, [self::class, 'submit']);
        add_filter('plugin_action_links_' . plugin_basename(PLUGIN_FILE), fn (array $links) => [
            'settings' => sprintf('<a href="%s">%s</a>', esc_url(self::url()), esc_html__('Settings', 'blogzone')),
        ] + $links);
    }

    public static function url(): string
    {
        return admin_url('options-general.php?page=' . self::SLUG);
    }

    public static function show(): void
    {
        $outcome = get_transient(self::outcome_key()) ?: [];
        delete_transient(self::outcome_key());
        require dirname(PLUGIN_FILE) . '/views/settings.php';
    }

    public static function submit(): void
    {
        if (!current_user_can(Settings::CAPABILITY)) {
            wp_die(esc_html__('You may not change these settings.', 'blogzone'), 403);
        }
        check_admin_referer(self::ACTION);
        $task = self::posted('task');
        if ($task === 'save') {
            $outcome = self::save();
        } else {
            $outcome = ['messages' => $task === 'refresh' && Settings::is_complete() ? self::refresh() : self::test()];
        }
        set_transient(self::outcome_key(), $outcome, 5 * MINUTE_IN_SECONDS);
        wp_safe_redirect(self::url(), 303);
        exit;
    }

    /** A message is [notice type, text]. A URL that was refused comes back, so that it can be corrected. */
    private static function save(): array
    {
        // An empty field keeps the secret, which is never sent back to the browser.
        if (!Settings::is_fixed('secret') && self::posted('secret') !== '') {
            Settings::save('secret', self::posted('secret'));
        }
        if (!Settings::is_fixed('site_url')) {
            $typed = self::posted('site_url');
            $url = Settings::tidy_url($typed);
            if ($typed !== '' && $url === '') {
                $message = __('The site URL was not saved. Give the main domain alone, such as https://example.com.', 'blogzone');
                return ['messages' => [['error', $message]], 'typed_url' => $typed];
            }
            Settings::save('site_url', $url);
        }
        return ['messages' => [['success', __('Settings saved.', 'blogzone')], ...self::test()]];
    }

    private static function test(): array
    {
        Network::reconsider();
        if (!Settings::is_complete()) {
            return [['warning', __('Give both the site URL and the secret to connect.', 'blogzone')]];
        }
        $there = Zone::deliver([]);
        if ($there === null) {
            RegistryRefresh::now();
            Sender::send_queue();
        }
        $results = [self::result(__('WordPress to the blog:', 'blogzone'), $there)];
        // The test may have found that the constants are another site's.
        return Settings::is_complete()
            ? [...$results, self::result(__('The blog to WordPress:', 'blogzone'), Zone::check_way_back())]
            : $results;
    }

    private static function refresh(): array
    {
        Queue::add([['type' => 'site']]);
        Sender::send_queue();
        return Queue::count() === 0
            ? [['success', __('The blog is refreshing every page.', 'blogzone')]]
            : [['warning', __('The refresh is waiting in the queue, and will be sent again.', 'blogzone')]];
    }

    private static function result(string $direction, ?Failure $failure): array
    {
        return $failure ? ['error', "$direction $failure->details"] : ['success', "$direction " . __('working.', 'blogzone')];
    }

    private static function posted(string $name): string
    {
        return is_string($_POST[$name] ?? null) ? trim(wp_unslash($_POST[$name])) : '';
    }

    private static function outcome_key(): string
    {
        return 'blogzone_outcome_' . get_current_user_id();
    }
}
