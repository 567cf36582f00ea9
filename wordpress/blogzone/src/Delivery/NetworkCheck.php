<?php

namespace Blogzone;

/** A site of a network asks the zone to preview a post that does not exist, and sees whether the question comes to it. */
final class NetworkCheck
{
    public static function register(): void
    {
        // A site that an earlier release connected has not been asked yet.
        add_action('admin_init', function (): void {
            if (Settings::was_accepted() && !Network::is_read() && !get_transient(Network::ASKED_OPTION)) {
                set_transient(Network::ASKED_OPTION, 1, 5 * MINUTE_IN_SECONDS);
                Changes::add(['type' => 'site']);
            }
        });
    }

    /** @return ?string Null if the zone reads this site, else what is wrong. */
    public static function ask(): ?string
    {
        $post = random_int(2000000000, 2147483647);
        update_option(Network::ASKED_OPTION, (string) $post, false);
        $status = Zone::preview_status($post, PreviewToken::make($post, 0));
        // Another request has written it, if any has.
        wp_cache_delete(Network::ASKED_OPTION, 'options');
        $asked = get_option(Network::ASKED_OPTION);
        if ($asked === "$post came") {
            update_option(Network::READ_OPTION, Settings::site_url());
            return null;
        }
        // Two requests may have asked at once.
        if ($status !== 404 || $asked !== (string) $post) {
            return __('The blog could not say which site of this network it reads. Check WP_BASE_URL in the blog’s settings.', 'blogzone');
        }
        delete_option(Network::READ_OPTION);
        if (Settings::is_fixed('site_url')) {
            update_option(Network::ASIDE_OPTION, (string) BLOGZONE_SITE_URL);
            Queue::clear();
        }
        return __('The blog reads another site of this network, so this one keeps its own pages. Give it a blog of its own, or change WP_BASE_URL.', 'blogzone');
    }
}
