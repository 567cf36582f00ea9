<?php

namespace Blogzone;

/** The Blogzone check under Tools → Site Health. A finding is [status, sentence], with Site Health's own statuses. */
final class SiteHealth
{
    public static function register(): void
    {
        add_action('rest_api_init', fn () => register_rest_route('blogzone/v1', '/site-health', [
            'callback' => [self::class, 'check'],
            'permission_callback' => fn () => current_user_can('view_site_health_checks'),
        ]));
        add_filter('site_status_tests', function ($tests) {
            // The page does not wait for an asynchronous test, and a blog that is down may take its time.
            $tests['async']['blogzone'] = [
                'label' => 'Blogzone',
                'test' => rest_url('blogzone/v1/site-health'),
                'has_rest' => true,
                'async_direct_test' => [self::class, 'check'],
            ];
            return $tests;
        });
    }

    public static function check(): array
    {
        $findings = Settings::is_complete()
            ? [...self::delivery(), ...self::zone()]
            : [['recommended', __('Give the site’s URL and the secret to connect it.', 'blogzone')]];
        $labels = [
            'critical' => __('Changes may not be reaching your blog', 'blogzone'),
            'recommended' => Settings::is_complete()
                ? __('Your blog works, but needs attention', 'blogzone')
                : __('Blogzone is not connected to your site', 'blogzone'),
            'good' => __('Your blog is connected and up to date', 'blogzone'),
        ];
        $status = current(array_intersect(array_keys($labels), array_column($findings, 0)));
        $paragraph = fn (array $finding): string => sprintf(
            $finding[0] === 'good' ? '<p>%s</p>' : '<p><strong>%s</strong></p>',
            esc_html($finding[1])
        );
        return [
            'test' => 'blogzone',
            'status' => $status,
            'label' => $labels[$status],
            'badge' => ['label' => 'Blogzone', 'color' => 'blue'],
            'description' => implode(array_map($paragraph, $findings)),
            'actions' => sprintf('<p><a href="%s">%s</a></p>', esc_url(SettingsPage::url()), esc_html__('Blogzone settings', 'blogzone')),
        ];
    }

    private static function delivery(): array
    {
        $failure = Zone::deliver([]);
        if (!$failure) {
            Sender::send_queue();
            $failure = DeliveryLog::last_failure();
        }
        $waiting = Queue::count();
        /* translators: %d: a number */
        $queue = sprintf(_n('%d change is waiting.', '%d changes are waiting.', $waiting, 'blogzone'), $waiting);
        return [
            $failure ? ['critical', "$failure->reason $failure->details"] : ['good', __('The blog accepts changes from WordPress.', 'blogzone')],
            $waiting > 0 ? ['recommended', $queue] : ['good', __('No change is waiting.', 'blogzone')],
        ];
    }

    private static function zone(): array
    {
        $health = Zone::health();
        if ($health instanceof Failure) {
            /* translators: %s: what went wrong */
            return [['critical', sprintf(__('The blog’s own health could not be read. %s', 'blogzone'), $health->reason)]];
        }
        $failure = Zone::check_way_back($health);
        $findings = [$failure ? ['critical', "$failure->reason $failure->details"] : ['good', __('The blog can read WordPress.', 'blogzone')]];
        foreach ((array) ($health['warnings'] ?? []) as $warning) {
            $findings[] = [($health['status'] ?? '') === 'degraded' ? 'critical' : 'recommended', Failure::quote($warning)];
        }
        $own_url = Settings::tidy_url(Failure::quote($health['siteUrl'] ?? ''));
        if ($own_url !== '' && $own_url !== Settings::site_url()) {
            /* translators: 1, 2: URLs */
            $words = __('The blog’s PUBLIC_SITE_URL is %1$s, but the site URL here is %2$s. Make them the same.', 'blogzone');
            $findings[] = ['recommended', sprintf($words, $own_url, Settings::site_url())];
        }
        if (isset($health['coverage']['stored']) && !empty($health['coverage']['total'])) {
            /* translators: 1, 2: numbers */
            $words = __('%1$d of the blog’s %2$d pages are stored, and would outlast an outage of WordPress.', 'blogzone');
            $findings[] = ['good', sprintf($words, $health['coverage']['stored'], $health['coverage']['total'])];
        }
        return [...$findings, self::versions($health)];
    }

    private static function versions(array $health): array
    {
        /* translators: 1, 2: version numbers */
        $words = sprintf(__('The plugin is version %1$s, and the blog %2$s.', 'blogzone'), VERSION, Failure::quote($health['version'] ?? '?'));
        $protocol = (int) ($health['protocol'] ?? 1);
        if ($protocol === PROTOCOL) {
            return ['good', $words];
        }
        $fix = $protocol < PROTOCOL
            ? __('They do not fit. Update the blog: run “blogzone upgrade”, and deploy it.', 'blogzone')
            : __('They do not fit. Update this plugin: upload the file that “blogzone plugin:zip” makes.', 'blogzone');
        return ['critical', "$words $fix"];
    }
}
