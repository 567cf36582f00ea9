<?php

namespace Blogzone;

use WP_Post;

/** Adds Co-Authors Plus's byline to posts, which spares the zone a request for each. */
final class CoAuthors
{
    public static function register(): void
    {
        AskedField::add('blogzone_authors', [self::class, 'of']);
    }

    /** A guest's profile is a post of its own. */
    public static function watch(): void
    {
        $changed = function ($id): void {
            if (get_post_type($id) === 'guest-author') {
                Changes::add(['type' => 'author', 'id' => (int) $id, 'slug' => get_post_field('post_name', $id)]);
            }
        };
        add_action('save_post_guest-author', $changed);
        add_action('before_delete_post', $changed);
        add_action('updated_post_meta', fn ($row, $id, $key) => strpos((string) $key, 'cap-') === 0 && $changed($id), 10, 3);
    }

    /** In the shape of wp/v2/users. Empty without Co-Authors Plus. */
    public static function of(WP_Post $post): array
    {
        $authors = function_exists('get_coauthors') ? get_coauthors($post->ID) : [];
        return array_values(array_map(fn (object $author): array => [
            'id' => (int) $author->ID,
            'slug' => (string) $author->user_nicename,
            'name' => (string) $author->display_name,
            'description' => (string) $author->description,
        ], $authors));
    }
}
