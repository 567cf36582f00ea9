<?php

namespace Blogzone;

use WP_Admin_Bar;
use WP_Post;

/**
 * Points the links that editors see at the main domain. get_permalink() itself is left alone: Yoast stores what it
 * returns, and would keep an old site URL as every post's canonical.
 */
final class AdminLinks
{
    public static function register(): void
    {
        Hooks::listen(array_map(fn (string $type) => "rest_prepare_$type", Registry::types()), [self::class, 'in_block_editor']);
        // Every type's list has one of the first two, and every taxonomy's the third.
        foreach (['post', 'page', 'tag', 'user'] as $list) {
            add_filter("{$list}_row_actions", [self::class, 'in_row'], 10, 2);
        }
        add_filter('get_sample_permalink', [self::class, 'permalink_template'], 20, 5);
        add_filter('get_sample_permalink_html', fn ($html, $id) => self::relink($html, get_post($id)), 10, 2);
        add_filter('post_updated_messages', fn ($messages) => map_deep($messages, fn ($html) => self::relink($html, get_post())));
        add_action('admin_bar_menu', [self::class, 'in_admin_bar'], 1000);
    }

    public static function in_block_editor($response, WP_Post $post, $request): void
    {
        if ($request['context'] === 'edit' && isset($response->data['link'])) {
            // The Preview button opens a draft's `link`.
            $response->data['link'] = self::view_url($post) ?? $response->data['link'];
        }
    }

    public static function in_row(array $actions, $thing): array
    {
        if (isset($actions['view']) && $url = self::view_url($thing)) {
            $href = 'href="' . esc_url($url) . '"';
            $actions['view'] = preg_replace_callback('/href=(["\']).*?\1/', fn () => $href, $actions['view']);
        }
        return $actions;
    }

    public static function permalink_template(array $sample, $id, $title, $name, WP_Post $post): array
    {
        if (!BlogUrl::serves($post) || Verdicts::stays($post)) {
            return $sample;
        }
        return [BlogUrl::as_static_page($post) ?? BlogUrl::folder_of($post) . '/%postname%', $sample[1]];
    }

    public static function in_admin_bar(WP_Admin_Bar $bar): void
    {
        if (!is_admin()) {
            return;
        }
        $screen = get_current_screen();
        $edited = ['post' => get_post(), 'term' => $GLOBALS['tag'] ?? null, 'user-edit' => $GLOBALS['profile_user'] ?? null];
        $urls = [
            'site-name' => BlogUrl::to(),
            'view-site' => BlogUrl::to(),
            'archive' => $screen ? BlogUrl::type($screen->post_type, Languages::current()) : null,
            'view' => self::view_url($edited[$screen->base ?? ''] ?? null),
        ];
        foreach (array_filter($urls) as $id => $url) {
            if ($bar->get_node($id)) {
                $bar->add_node(['id' => $id, 'href' => $url]);
            }
        }
    }

    private static function relink($html, ?WP_Post $post)
    {
        $url = is_string($html) && $post ? self::view_url($post) : null;
        if (!$url) {
            return $html;
        }
        // A front page has no slug to edit, so its URL is also the link's text.
        [$old, $new] = [esc_url(get_permalink($post)), esc_url($url)];
        return strtr($html, ["\"$old\"" => "\"$new\""] + (BlogUrl::as_static_page($post) ? [">$old<" => ">$new<"] : []));
    }

    private static function view_url($thing): ?string
    {
        if ($thing instanceof WP_Post && Verdicts::stays($thing)) {
            return null;
        }
        return BlogUrl::of($thing) ?? ($thing instanceof WP_Post && BlogUrl::serves($thing) ? PreviewLink::to($thing) : null);
    }
}
