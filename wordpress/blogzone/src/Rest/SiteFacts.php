<?php

namespace Blogzone;

/** Adds to the REST index the settings that the zone needs and that WordPress shows only to administrators. */
final class SiteFacts
{
    public static function register(): void
    {
        Hooks::listen('rest_index', function ($response): void {
            $languages = self::languages();
            $response->data['blogzone'] = [
                'version' => VERSION,
                'protocol' => PROTOCOL,
                'language' => self::language(),
                'dateFormat' => (string) get_option('date_format'),
                'discouragesSearch' => !get_option('blog_public'),
                'commentsNeedLogin' => (bool) get_option('comment_registration'),
                'commentsNeedNameAndEmail' => (bool) get_option('require_name_email'),
                'connected' => Settings::is_connected(),
                'pages' => Settings::is_complete(),
                'siteUrl' => Settings::site_url(),
                'reading' => [
                    'postsPerPage' => (int) get_option('posts_per_page'),
                    'feedLength' => (int) get_option('posts_per_rss'),
                    'feedSummary' => (bool) get_option('rss_use_excerpt'),
                ],
                'discussion' => [
                    'threadDepth' => get_option('thread_comments') ? max(1, (int) get_option('thread_comments_depth')) : 1,
                    'newestFirst' => get_option('comment_order') === 'desc',
                ],
                // REST does not say which of its types and taxonomies are public, and lacks some that are.
                'public' => [
                    'types' => array_values(array_filter(get_post_types(['_builtin' => false]), 'is_post_type_viewable')),
                    'taxonomies' => array_values(get_taxonomies(['_builtin' => false, 'public' => true])),
                ],
            ] + self::navigation('') + ($languages ? ['languages' => $languages] : []);
        });
        // comment_status stays "open" after a post has been closed by its age.
        AskedField::add('blogzone_comments_open', fn ($post) => comments_open($post));
    }

    /** What editors change by changing posts, terms and menus. */
    public static function navigation(string $language): array
    {
        return [
            'frontPage' => StaticPages::front($language)->ID ?? 0,
            'postsPage' => StaticPages::posts($language)->ID ?? 0,
            'menu' => Menu::items($language),
        ];
    }

    private static function languages(): array
    {
        $plugin = Languages::plugin();
        $facts = [];
        foreach (Languages::all() as $code => $language) {
            $facts[] = ['code' => $code] + $language + [
                'isDefault' => Languages::is_default($code),
                'siteName' => $plugin->option('blogname', $code),
                'description' => $plugin->option('blogdescription', $code),
                'dateFormat' => $plugin->option('date_format', $code),
            ] + self::navigation($code);
        }
        return $facts;
    }

    /** The site's language, not the signed-in user's, without WordPress's variants: de_DE_formal is de-DE. */
    private static function language(): string
    {
        return implode('-', array_slice(explode('_', get_locale()), 0, 2));
    }
}
