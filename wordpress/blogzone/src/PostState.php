<?php

namespace Blogzone;

use WP_Post;

/** What decides where a post shows on the blog, at one moment. */
final class PostState
{
    private bool $is_public;
    private string $slug;
    private int $id;
    private string $kind;
    private bool $has_password;
    private int $author;
    private string $date;
    /** @var int[] */
    private array $categories = [];
    /** @var int[] */
    private array $tags = [];

    public function __construct(WP_Post $post)
    {
        $this->id = $post->ID;
        $this->kind = $post->post_type;
        $this->is_public = $post->post_status === 'publish';
        $this->has_password = $post->post_password !== '';
        $this->slug = preg_replace('/__trashed(-\d+)?$/', '', $post->post_name);
        $this->author = (int) $post->post_author;
        $this->date = $post->post_date;
        foreach (self::term_ids($post, 'category') as $category) {
            array_push($this->categories, $category, ...get_ancestors($category, 'category', 'taxonomy'));
        }
        $this->tags = self::term_ids($post, 'post_tag');
    }

    /** The webhook's change from this state to a later one, which is null for a deleted post. */
    public function change_to(?self $after): ?array
    {
        $is_public = $after && $after->is_public;
        if (!$this->is_public && !$is_public) {
            return null;
        }
        $after ??= $this;
        $union = fn (array $a, array $b): array => array_values(array_filter(
            array_unique([...$a, ...$b]),
            fn ($value) => $value !== '' && $value !== 0
        ));
        return [
            'type' => 'post',
            'id' => $this->id,
            'kind' => $this->kind,
            'public' => $is_public,
            'hasPassword' => $after->has_password,
            'slugs' => $union([$after->slug], [$this->slug]),
            'categories' => $union($this->categories, $after->categories),
            'tags' => $union($this->tags, $after->tags),
            'authors' => $union([$this->author], [$after->author]),
            'adjacent' => $union($after->neighbours(), $this->is_public && $this->date !== $after->date ? $this->neighbours() : []),
        ];
    }

    /** @return int[] The published posts just before and after this one's date. */
    private function neighbours(): array
    {
        global $wpdb;
        if ($this->kind !== 'post') {
            return [];
        }
        $nearest = fn (string $side, string $order): int => (int) $wpdb->get_var($wpdb->prepare(
            "SELECT ID FROM $wpdb->posts WHERE post_type = 'post' AND post_status = 'publish'
             AND post_date $side= %s AND (post_date $side %s OR ID $side %d) AND ID <> %d
             ORDER BY post_date $order, ID $order LIMIT 1",
            $this->date,
            $this->date,
            $this->id,
            $this->id
        ));
        return [$nearest('<', 'DESC'), $nearest('>', 'ASC')];
    }

    /** @return int[] */
    private static function term_ids(WP_Post $post, string $taxonomy): array
    {
        // Not get_the_terms(): it would cache the old terms in the middle of a save.
        $ids = is_object_in_taxonomy($post->post_type, $taxonomy)
            ? wp_get_object_terms($post->ID, $taxonomy, ['fields' => 'ids', 'cache_results' => false])
            : [];
        return is_array($ids) ? array_map('intval', $ids) : [];
    }
}
