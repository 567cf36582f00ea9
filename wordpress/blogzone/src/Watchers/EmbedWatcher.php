<?php

namespace Blogzone;

use WP_Post;

/** Notices changes to what posts embed. Embeds has told the zone which posts those are. */
final class EmbedWatcher
{
    public static function register(): void
    {
        // This fires at every save, also when the status stays.
        add_action('transition_post_status', fn ($new, $old, $post) => self::post_changed($post, $old), 10, 3);
        add_action('before_delete_post', fn ($id) => self::post_changed(get_post($id)));
        add_action('set_object_terms', fn ($id) => RuleWatcher::is_editing() && self::post_changed(get_post($id)));
        Hooks::on_write('post_meta', function ($row, $id, $key): void {
            if (strpos((string) $key, '_edit_') !== 0 && $id && RuleWatcher::is_editing()) {
                self::item_changed(get_post($id));
            }
        });
        Hooks::on_write('option', fn ($name) => self::setting_changed("option $name"));
        Tables::on_write(fn (string $table) => self::setting_changed("table $table"));
        Hooks::listen(['saved_term', 'delete_term'], fn ($id, $row, $taxonomy) => get_taxonomy($taxonomy)->public && self::source_changed('terms'));
        Hooks::listen(['profile_update', 'deleted_user'], fn () => self::source_changed('users'));
        Hooks::listen(['add_attachment', 'edit_attachment'], fn () => self::source_changed('list-attachment'));
        // The count is updated whenever a comment is approved, edited or removed.
        add_action('wp_update_comment_count', fn () => self::source_changed('comments'));
    }

    private static function post_changed(?WP_Post $post, string $old_status = ''): void
    {
        self::item_changed($post);
        if (!$post || !in_array('publish', [$post->post_status, $old_status], true)) {
            return;
        }
        self::source_changed("list-$post->post_type");
        if (is_post_type_viewable($post->post_type)) {
            self::source_changed('list-any');
            // A list of terms counts their posts, and leaves out those that have none.
            self::source_changed('terms');
        }
    }

    private static function item_changed(?WP_Post $post): void
    {
        $is_embedded = $post && (EmbeddedKinds::has("type $post->post_type") || EmbeddedKinds::has("post $post->ID"));
        if (!$is_embedded || $post->post_status === 'auto-draft') {
            return;
        }
        Changes::add_later("embedded $post->ID", function () use ($post): ?array {
            // That change says more, and this one would replace its withdrawal in the zone.
            if (PostWatcher::change_of($post->ID)) {
                return null;
            }
            $after = get_post($post->ID);
            $is_public = $after && $after->post_status === 'publish' && $after->post_password === '';
            return ['type' => 'embedded', 'id' => $post->ID, 'public' => $is_public];
        });
    }

    private static function source_changed(string $name): void
    {
        if (EmbeddedKinds::has($name)) {
            Changes::add(['type' => 'source', 'name' => $name]);
        }
    }

    private static function setting_changed(string $kind): void
    {
        if (RuleWatcher::is_editing() && EmbeddedKinds::has($kind)) {
            Changes::add(['type' => 'source', 'name' => 'settings']);
        }
    }
}
