<?php

namespace Blogzone;

/** Adds to the REST index the settings that the zone needs and that WordPress shows only to administrators. */
final class SiteFacts
{
    public static function register(): void
    {
        add_filter('rest_index', function ($response) {
            $response->data['blogzone'] = [
                'version' => VERSION,
                'language' => self::language(),
                'dateFormat' => (string) get_option('date_format'),
                'discouragesSearch' => !get_option('blog_public'),
                'commentsNeedLogin' => (bool) get_option('comment_registration'),
                'commentsNeedNameAndEmail' => (bool) get_option('require_name_email'),
                'connected' => Settings::is_connected(),
                'siteUrl' => Settings::site_url(),
            ];
            return $response;
        });
    }

    /** The site's language, not the signed-in user's, without WordPress's variants: de_DE_formal is de-DE. */
    private static function language(): string
    {
        return implode('-', array_slice(explode('_', get_locale()), 0, 2));
    }
}
