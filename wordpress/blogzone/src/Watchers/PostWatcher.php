<?php

namespace Blogzone;

use WP_Post;

/** Notices changes to entries. It notes a post's state at the first sign of one, and compares at the end. */
final class PostWatcher
{
    private const SHOWN_META = '/^(_thumbnail_id|footnotes|_blogzone_served_by|_yoast_wpseo_.*|_aioseo_.*|_seopress_(titles|robots|social)_.*|rank_math_(?!internal_links|analytic|seo_score|contentai).*)$/';
    /** Any other field that an editor saves may be a plugin's rule or SEO setting. */
    private const BOOKKEEPING_META = '/^(_edit_|_wp_old_|_wp_trash_|_oembed_|_pingme|_encloseme|_blogzone_(page|revision|old))/';
    /** @var array<int, array<int, PostState>> By site, then by post. */
    private static array $before = [];

    public static function register(): void
    {
        // First, before a language plugin unlinks the post's translations.
        Hooks::listen(['pre_post_update', 'wp_trash_post', 'before_delete_post'], fn ($id) => self::watch((int) $id), 1);
        Hooks::listen(['add_term_relationship', 'delete_term_relationships'], function ($id, $terms, $taxonomy): void {
            // Polylang also gives terms to terms, whose ids are not those of posts.
            if (is_object_in_taxonomy((string) get_post_type($id), $taxonomy)) {
                self::watch((int) $id);
            }
        });
        // New posts, and scheduled ones going live, pass none of those.
        add_action('transition_post_status', fn ($new, $old, $post) => self::watch((int) $post->ID), 10, 3);
        add_action('post_updated', fn ($id, $after, $before) => self::watch_moved_children($after, $before), 10, 3);
        add_action('before_delete_post', fn ($id) => self::watch_descendants(get_post($id)));

        Hooks::on_write('post_meta', function ($meta_id, $id, $key): void {
            $is_edit = RuleWatcher::is_editing() && !preg_match(self::BOOKKEEPING_META, (string) $key);
            if ($is_edit || preg_match(self::SHOWN_META, (string) $key) || Fields::is_field((int) $id, (string) $key)) {
                self::watch((int) $id);
            }
        });
        add_action(Verdicts::CHANGED_HOOK, [self::class, 'page_changed'], 10, 2);
        Hooks::listen(['post_stuck', 'post_unstuck'], fn ($id) => self::watch((int) $id));
    }

    /** @param ?string $access The verdict's, if that is what changed. Its children may inherit it. */
    public static function page_changed(WP_Post $post, ?string $access): void
    {
        $state = new PostState($post);
        $withdrawal = ['closed' => ['public' => false], 'restricted' => ['restricted' => true]][$access ?? ''] ?? [];
        Changes::add(array_merge($state->change_to($state), $withdrawal));
        if ($access) {
            self::watch_descendants($post);
        }
    }

    /** What this request has done to an entry. Null if readers see no change. */
    public static function change_of(int $id): ?array
    {
        $after = get_post($id);
        return isset(self::$before[get_current_blog_id()][$id]) ? self::$before[get_current_blog_id()][$id]->change_to($after ? new PostState($after) : null) : null;
    }

    private static function watch(int $id): void
    {
        $post = $id > 0 && !isset(self::$before[get_current_blog_id()][$id]) ? get_post($id) : null;
        if (!$post || !BlogUrl::serves($post)) {
            return;
        }
        self::$before[get_current_blog_id()][$id] = new PostState($post);
        Changes::add_later("post $id", fn () => self::change_of($id));
    }

    private static function watch_moved_children(WP_Post $after, WP_Post $before): void
    {
        $is_public = fn (WP_Post $post): bool => $post->post_status === 'publish';
        if ($after->post_name !== $before->post_name || $after->post_parent !== $before->post_parent || $is_public($after) !== $is_public($before)) {
            self::watch_descendants($after);
        }
    }

    /** The URL of a page, or of an entry that nests as pages do, holds the slugs of its published ancestors. */
    private static function watch_descendants(?WP_Post $page): void
    {
        if (!$page || !BlogUrl::serves($page) || !is_post_type_hierarchical($page->post_type)) {
            return;
        }
        foreach (get_children(['post_parent' => $page->ID, 'post_type' => $page->post_type, 'lang' => '']) as $child) {
            if (!isset(self::$before[get_current_blog_id()][$child->ID])) {
                self::watch($child->ID);
                self::watch_descendants($child);
            }
        }
    }
}
