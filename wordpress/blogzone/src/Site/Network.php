<?php

namespace Blogzone;

/**
 * The sites of a network share wp-config.php, and a zone reads only one of them. Any other must not redirect to that
 * blog, nor send it changes, whose ids would be taken for its own. NetworkCheck finds out which it is.
 */
final class Network
{
    public const ASKED_OPTION = 'blogzone_asked_for';
    public const READ_OPTION = 'blogzone_read_by';
    public const ASIDE_OPTION = 'blogzone_constants_not_ours';

    /** Whether the zone is known to read this site. Outside a network there is no other that it could read. */
    public static function is_read(): bool
    {
        return !is_multisite() || get_option(self::READ_OPTION) === Settings::site_url();
    }

    /** Whether the constants are another site's. This one then has the settings of its own page alone. */
    public static function stands_aside(): bool
    {
        return is_multisite() && defined('BLOGZONE_SITE_URL') && get_option(self::ASIDE_OPTION) === (string) BLOGZONE_SITE_URL;
    }

    /** A site with no blog of its own tries the constants again. */
    public static function reconsider(): void
    {
        if (Settings::site_url() === '') {
            delete_option(self::ASIDE_OPTION);
        }
    }

    /** For each preview of a missing post that has a true signature. */
    public static function note_preview(int $post): void
    {
        if (is_multisite() && get_option(self::ASKED_OPTION) === (string) $post) {
            update_option(self::ASKED_OPTION, "$post came", false);
        }
    }

    /** @return mixed What `$run` returns, or null if the site has been deleted. */
    public static function on_site(int $site, callable $run)
    {
        if ($site === get_current_blog_id()) {
            return $run();
        }
        if (!get_site($site)) {
            return null;
        }
        switch_to_blog($site);
        try {
            return $run();
        } finally {
            restore_current_blog();
        }
    }

    /** On every site of the network, or else on this one. */
    public static function on_sites(bool $all, callable $run): void
    {
        foreach ($all ? get_sites(['fields' => 'ids', 'number' => 0]) : [get_current_blog_id()] as $site) {
            self::on_site((int) $site, $run);
        }
    }
}
