<?php

namespace Blogzone;

use WP_Post;

/** Tells editors when their changes are not reaching the blog, and administrators when it is not connected. */
final class Notices
{
    public static function register(): void
    {
        add_action('admin_notices', function (): void {
            // These screens say more themselves.
            $has_own = in_array(get_current_screen()->base ?? '', ['post', 'settings_page_' . SettingsPage::SLUG], true);
            $message = $has_own ? null : self::failure() ?? self::not_connected();
            if ($message === null) {
                return;
            }
            $link = current_user_can(Settings::CAPABILITY)
                ? sprintf(' <a href="%s">%s</a>', esc_url(SettingsPage::url()), esc_html__('Blogzone settings', 'blogzone'))
                : '';
            printf('<div class="notice notice-warning"><p>%s%s</p></div>', esc_html($message), $link);
        });
    }

    /** @param callable(WP_Post): ?string[] $state_of Gives a label for the post in a list, and its explanation. */
    public static function in_lists(string $key, callable $state_of): void
    {
        add_filter('display_post_states', function ($states, $post) use ($key, $state_of) {
            $state = is_array($states) && $post instanceof WP_Post ? $state_of($post) : null;
            return $state ? $states + [$key => sprintf('<span title="%s">%s</span>', esc_attr($state[1]), esc_html($state[0]))] : $states;
        }, 10, 2);
    }

    public static function waiting(): string
    {
        return __('Recent changes have not reached the blog yet. They are kept, and will be sent again.', 'blogzone');
    }

    private static function failure(): ?string
    {
        $error = Settings::is_connected() && current_user_can('edit_posts') ? DeliveryLog::last_error() : null;
        if ($error === null || Queue::count() === 0) {
            return null;
        }
        return current_user_can(Settings::CAPABILITY) ? self::waiting() . " $error" : self::waiting();
    }

    private static function not_connected(): ?string
    {
        $is_fitting_screen = in_array(get_current_screen()->id ?? '', ['dashboard', 'plugins'], true);
        return $is_fitting_screen && !Settings::is_connected() && !Network::stands_aside() && current_user_can(Settings::CAPABILITY)
            ? __('Blogzone is not connected to your site yet.', 'blogzone')
            : null;
    }
}
