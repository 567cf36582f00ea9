<?php

namespace Blogzone;

/** A site of a network asks the zone to preview a post that does not exist, and sees whether the question comes to it. */
final class NetworkCheck
{
    /** Null if the zone reads this site. */
    public static function ask(): ?Failure
    {
        $post = random_int(2000000000, 2147483647);
        update_option(Network::ASKED_OPTION, (string) $post, false);
        $status = wp_remote_retrieve_response_code(Zone::request(Settings::base_path() . "/preview/$post?token=" . PreviewToken::make($post, 0)));
        // Another request has written it, if any has.
        wp_cache_delete(Network::ASKED_OPTION, 'options');
        $asked = get_option(Network::ASKED_OPTION);
        if ($asked === "$post came") {
            update_option(Network::READ_OPTION, Settings::site_url());
            return null;
        }
        // Two requests may have asked at once.
        if ($status !== 404 || $asked !== (string) $post) {
            return Failure::reads_another(__('The blog could not say which site of this network it reads. Check WP_BASE_URL in the blog’s settings.', 'blogzone'));
        }
        delete_option(Network::READ_OPTION);
        if (Settings::is_fixed('site_url')) {
            update_option(Network::ASIDE_OPTION, (string) BLOGZONE_SITE_URL);
            Queue::clear();
        }
        return Failure::reads_another(__('The blog reads another site of this network, so this one keeps its own pages. Give it a blog of its own, or change WP_BASE_URL.', 'blogzone'));
    }
}
