<?php

namespace Blogzone;

use WP_Post;
use WP_REST_Request;

/**
 * Tells the zone what else a post shows, by watching what its render reads: a synced pattern, a table, the posts of a
 * Query Loop. EmbedWatcher reports the changes to those.
 */
final class Embeds
{
    private const FIELD = 'blogzone_embeds';
    /** No post shows these, or their changes refresh everything. */
    private const UNSHOWN_TYPES = ['revision', 'oembed_cache', 'wp_global_styles', 'custom_css'];

    /** @var array<int, Reading> By the post that was rendered. */
    private static array $readings = [];
    private static ?Reading $current = null;
    /** A render may hold others. */
    private static int $depth = 0;
    private static bool $is_watching = false;

    public static function register(): void
    {
        Hooks::listen('rest_request_before_callbacks', function ($response, $handler, WP_REST_Request $request): void {
            if (!self::$is_watching && AskedField::is_asked(self::FIELD, $request)) {
                self::watch_content();
            }
        });
        AskedField::add(self::FIELD, [self::class, 'of']);
    }

    /**
     * For what a post shows beside its content.
     *
     * @return mixed What `$render` returns.
     */
    public static function during(WP_Post $post, callable $render)
    {
        self::enter($post->ID);
        try {
            return $render();
        } finally {
            self::leave();
        }
    }

    /** @return array{posts: int[], media: int[], sources: string[]} */
    public static function of(WP_Post $post): array
    {
        // Other code may have removed the filter that ends a render.
        while (self::$depth > 0) {
            self::leave();
        }
        $reading = self::$readings[$post->ID] ?? new Reading();
        $embeds = ['posts' => [], 'media' => []];
        foreach (array_filter(array_map('get_post', array_diff(array_keys($reading->posts), [0, $post->ID]))) as $shown) {
            if ($shown->post_type === 'attachment') {
                $embeds['media'][] = $shown->ID;
            } elseif (!in_array($shown->post_type, self::UNSHOWN_TYPES, true)) {
                $embeds['posts'][] = $shown->ID;
                self::learn($shown);
            }
        }
        $lists = array_diff(array_keys($reading->lists), self::UNSHOWN_TYPES);
        $sources = [...array_map(fn ($type): string => 'list-' . sanitize_key($type), $lists), ...array_keys($reading->sources)];
        array_map([EmbeddedKinds::class, 'add'], [...$sources, ...array_keys($reading->settings)]);
        return $embeds + ['sources' => $reading->settings ? [...$sources, 'settings'] : $sources];
    }

    public static function watch_content(): void
    {
        self::$is_watching = true;
        Hooks::listen('the_content', fn () => self::enter((int) get_the_ID()), PHP_INT_MIN);
        Hooks::listen('the_content', fn () => self::leave(), PHP_INT_MAX);
    }

    private static function enter(int $post): void
    {
        if (self::$depth++ === 0) {
            self::$current = self::$readings[$post] ??= new Reading();
            self::$current->start();
        }
    }

    private static function leave(): void
    {
        if (self::$depth > 0 && --self::$depth === 0) {
            self::$current->stop();
        }
    }

    /** PostWatcher reports what the blog serves, but only while it is published. */
    private static function learn(WP_Post $shown): void
    {
        if (!BlogUrl::serves($shown)) {
            EmbeddedKinds::add("type $shown->post_type");
        } elseif ($shown->post_status !== 'publish') {
            EmbeddedKinds::add("post $shown->ID");
        }
    }
}
