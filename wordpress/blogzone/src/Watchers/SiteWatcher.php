<?php

namespace Blogzone;

use WP_Comment;
use WP_Term;
use WP_User;

/** Notices changes to what posts are shown with: comments, terms, authors, and the site's options and plugins. */
final class SiteWatcher
{
    private const OPTIONS = [
        'blogname', 'blogdescription', 'blog_public', 'site_icon', 'home', 'siteurl', 'permalink_structure',
        'category_base', 'tag_base', 'WPLANG', 'date_format', 'timezone_string', 'gmt_offset', 'show_on_front',
        'page_on_front', 'page_for_posts', 'comment_registration', 'require_name_email', 'show_avatars',
        'close_comments_for_old_posts', 'close_comments_days_old', 'stylesheet', 'posts_per_page', 'posts_per_rss',
        'rss_use_excerpt', 'thread_comments', 'thread_comments_depth', 'comment_order', 'wpseo_titles', 'wpseo_social',
        'rank-math-options-titles', 'rank-math-options-general', 'rank_math_modules',
    ];
    /** Options of which only these keys count. The rest changes by itself, and means nothing to the blog. */
    private const SHOWN_KEYS = [
        'wpseo' => '/verify$/',
        'polylang' => '/^(default_lang|post_types|taxonomies|force_lang|hide_default|rewrite|domains)$/',
        'icl_sitepress_settings' => '/^(default_language|(custom_posts|taxonomies)_sync_option|language_negotiation_type)$/',
    ];
    private const HOOKS = [
        'customize_save_after', 'pll_save_strings_translations', 'icl_st_add_string_translation',
        'acf/update_field_group', 'acf/trash_field_group', 'acf/untrash_field_group', 'acf/delete_field_group',
    ];
    private const AUTHOR_FIELDS = ['display_name', 'user_nicename', 'user_url', 'user_email'];
    private const AUTHOR_META = '/^(description|wpseo_(title|metadesc|noindex_author)|rank_math_.*|facebook|twitter|instagram|linkedin)$/';

    public static function register(): void
    {
        self::watch_comments();
        self::watch_terms();
        self::watch_authors();
        self::watch_site();
    }

    private static function watch_comments(): void
    {
        Hooks::listen(['wp_insert_comment', 'edit_comment'], function ($id): void {
            $comment = get_comment($id);
            if ($comment && $comment->comment_approved === '1') {
                self::comment_changed($comment);
            }
        });
        add_action('transition_comment_status', function ($new, $old, $comment): void {
            if ($new === 'approved' || $old === 'approved') {
                self::comment_changed($comment);
            }
        }, 10, 3);
    }

    private static function watch_terms(): void
    {
        // Both before and after an edit, so that the old slug is sent too. First, before Polylang unlinks a deleted term.
        Hooks::listen(['edit_terms', 'saved_term', 'pre_delete_term'], fn ($id) => self::term_changed((int) $id), 1);
        Hooks::on_write('term_meta', fn ($row, $id, $key) => strpos((string) $key, 'rank_math_') === 0 && self::term_changed((int) $id));
        // Yoast keeps the fields of every term in one option.
        add_action('update_option_wpseo_taxonomy_meta', function ($old, $new): void {
            foreach (Registry::taxonomies() as $taxonomy) {
                [$before, $after] = [(array) ($old[$taxonomy] ?? []), (array) ($new[$taxonomy] ?? [])];
                foreach (array_keys($before + $after) as $id) {
                    if (($before[$id] ?? null) !== ($after[$id] ?? null)) {
                        self::term_changed((int) $id);
                    }
                }
            }
        }, 10, 2);
    }

    private static function watch_authors(): void
    {
        // This also fires when the block editor saves a preference.
        add_action('profile_update', function ($id, $old): void {
            $new = get_userdata($id);
            if ($new && array_filter(self::AUTHOR_FIELDS, fn (string $field) => $old->$field !== $new->$field)) {
                self::author_changed($old);
                self::author_changed($new);
            }
        }, 10, 2);
        Hooks::on_write('user_meta', function ($row, $id, $key): void {
            if (preg_match(self::AUTHOR_META, (string) $key) && $user = get_userdata($id)) {
                self::author_changed($user);
            }
        });
        // WordPress hands a deleted user's posts on without a hook for each.
        add_action('delete_user', function ($id): void {
            if (self::has_published((int) $id)) {
                Changes::add(['type' => 'site']);
            }
        });
    }

    private static function watch_site(): void
    {
        foreach (self::OPTIONS as $option) {
            Hooks::listen(["add_option_$option", "update_option_$option"], fn () => Changes::add(['type' => 'site']));
        }
        foreach (self::SHOWN_KEYS as $option => $keys) {
            $part = fn ($value): array => wp_array_slice_assoc((array) $value, preg_grep($keys, array_keys((array) $value)));
            add_action("update_option_$option", fn ($old, $new) => $part($old) != $part($new) && Changes::add(['type' => 'site']), 10, 2);
        }
        Hooks::listen(self::HOOKS, fn () => Changes::add(['type' => 'site']));
        // Any post may use the site's styles.
        add_action('post_updated', function ($id): void {
            if (in_array(get_post_type($id), ['wp_global_styles', 'custom_css'], true)) {
                Changes::add(['type' => 'site']);
            }
        });
    }

    private static function comment_changed(WP_Comment $comment): void
    {
        [$id, $post] = [(int) $comment->comment_ID, (int) $comment->comment_post_ID];
        if ($post > 0 && get_post_status($post) === 'publish' && BlogUrl::serves(get_post($post))) {
            Changes::add_later("comment $id", function () use ($id, $post): array {
                $is_shown = (get_comment($id)->comment_approved ?? '') === '1';
                return ['type' => 'comment', 'post' => $post] + ($is_shown ? [] : ['removed' => $id]);
            });
        }
    }

    private static function term_changed(int $id): void
    {
        $term = get_term($id);
        if ($term instanceof WP_Term && in_array($term->taxonomy, Registry::taxonomies(), true)) {
            Changes::add(['type' => 'term', 'id' => $id, 'slug' => $term->slug]);
            // Each version of a term's archive links to the others.
            foreach (Languages::translations($term) as $other) {
                Changes::add(['type' => 'term', 'id' => $other, 'slug' => get_term($other)->slug ?? '']);
            }
        }
    }

    private static function author_changed(WP_User $user): void
    {
        if (self::has_published($user->ID)) {
            Changes::add(['type' => 'author', 'id' => $user->ID, 'slug' => $user->user_nicename]);
        }
    }

    private static function has_published(int $user): bool
    {
        return count_user_posts($user, Registry::types(), true) > 0;
    }
}
