<?php

namespace Blogzone;

use WP_Post;
use WP_Term;

/** Tells the zone which entry or term once had a slug. REST cannot, and WordPress keeps none for pages or terms. */
final class OldSlugs
{
    /** In the meta of posts, and in that of terms. */
    public const META_KEY = '_blogzone_old_slug';

    /** @var array<int, string> The slugs of the terms that are being edited. */
    private static array $term_slugs = [];

    public static function register(): void
    {
        add_action('post_updated', [self::class, 'remember'], 10, 3);
        add_action('edit_terms', function ($id): void {
            self::$term_slugs[$id] ??= get_term($id)->slug ?? '';
        });
        add_action('edited_term', [self::class, 'remember_term']);
        AskedField::add('blogzone_old_slugs', [self::class, 'of'], true);
    }

    /**
     * @param WP_Post|WP_Term $item
     * @return string[] As WordPress stores them, percent-encoded.
     */
    public static function of(object $item): array
    {
        [$kind, $id, $slug] = $item instanceof WP_Term ? ['term', $item->term_id, $item->slug] : ['post', $item->ID, $item->post_name];
        $slugs = [...get_metadata($kind, $id, '_wp_old_slug'), ...get_metadata($kind, $id, self::META_KEY)];
        return array_values(array_diff(array_unique($slugs), [$slug]));
    }

    /** Also when a post stops being public: it may be renamed as a draft, and WordPress would not note that. */
    public static function remember($id, WP_Post $after, WP_Post $before): void
    {
        $left_its_url = $after->post_name !== $before->post_name || $after->post_status !== 'publish';
        if (BlogUrl::serves($before) && $before->post_status === 'publish' && $left_its_url) {
            self::note('post', (int) $id, $before->post_name);
        }
    }

    public static function remember_term($id): void
    {
        [$term, $before] = [get_term($id), self::$term_slugs[$id] ?? ''];
        unset(self::$term_slugs[$id]);
        if ($term instanceof WP_Term && $before !== '' && $before !== $term->slug && is_taxonomy_viewable($term->taxonomy)) {
            self::note('term', $term->term_id, $before);
        }
    }

    /** As the newest row, since the last to have a slug wins. */
    private static function note(string $kind, int $id, string $slug): void
    {
        delete_metadata($kind, $id, self::META_KEY, $slug);
        add_metadata($kind, $id, self::META_KEY, $slug);
    }

    /** @return WP_Post|WP_Term|null What once stood at the front end's URL that is now a 404. */
    public static function successor_here()
    {
        global $wp;
        $asked = array_map('wp_basename', array_filter($wp->query_vars, 'is_string'));
        foreach (Registry::taxonomies() as $taxonomy) {
            $slug = $asked[get_taxonomy($taxonomy)->query_var ?? ''] ?? '';
            if ($slug !== '' && !isset($asked['name']) && $term = self::find_term($slug, $taxonomy)) {
                return $term;
            }
        }
        // Under a parent that is no longer one, a page's slug is taken for an attachment's.
        $slug = $asked['name'] ?? $asked['pagename'] ?? $asked['attachment'] ?? $asked[$asked['post_type'] ?? ''] ?? '';
        return self::find($slug, isset($asked['post_type']) ? [$asked['post_type']] : ['post', 'page']);
    }

    /**
     * @param string $slug Percent-encoded or not.
     * @param string[] $types
     */
    private static function find(string $slug, array $types): ?WP_Post
    {
        global $wpdb;
        $stored = self::stored($slug);
        $posts = array_map('get_post', $wpdb->get_col($wpdb->prepare(
            "SELECT ID FROM $wpdb->posts JOIN $wpdb->postmeta ON post_id = ID
             WHERE meta_key IN ('_wp_old_slug', %s) AND meta_value = %s AND post_name <> %s
             AND post_status = 'publish' ORDER BY meta_id DESC",
            self::META_KEY,
            $stored,
            $stored
        )));
        $fits = fn (WP_Post $post) => in_array($post->post_type, $types, true) && is_post_type_viewable($post->post_type);
        return self::first_in_language(array_filter($posts, $fits));
    }

    private static function find_term(string $slug, string $taxonomy): ?WP_Term
    {
        global $wpdb;
        $query = "SELECT term_id FROM $wpdb->termmeta WHERE meta_key = %s AND meta_value = %s ORDER BY meta_id DESC";
        $terms = array_map('get_term', $wpdb->get_col($wpdb->prepare($query, self::META_KEY, self::stored($slug))));
        $fits = fn ($term) => $term instanceof WP_Term && $term->taxonomy === $taxonomy;
        return self::first_in_language(array_filter($terms, $fits));
    }

    /** Two languages may have had one slug. */
    private static function first_in_language(array $found): ?object
    {
        $in_language = array_filter($found, fn (object $each) => Languages::of($each) === Languages::current());
        return current($in_language) ?: current($found) ?: null;
    }

    private static function stored(string $slug): string
    {
        return strtolower(rawurlencode(rawurldecode($slug)));
    }
}
