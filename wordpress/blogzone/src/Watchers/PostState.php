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
    private string $date;
    private string $language;
    /** @var int[] */
    private array $translations;

    public function __construct(WP_Post $post)
    {
        $this->id = $post->ID;
        $this->kind = $post->post_type;
        $this->is_public = $post->post_status === 'publish';
        $this->has_password = $post->post_password !== '';
        $this->slug = preg_replace('/__trashed(-\d+)?$/', '', $post->post_name);
        $this->date = $post->post_date;
        $this->language = Languages::shown_in($post);
        $this->translations = array_values(Languages::translations($post));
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
        $has_moved = $this->is_public && [$this->date, $this->language] !== [$after->date, $after->language];
        return [
            'type' => 'post',
            'id' => $this->id,
            'kind' => $this->kind,
            'public' => $is_public,
            'hasPassword' => $after->has_password,
            'slugs' => $union([$after->slug], [$this->slug]),
            'adjacent' => $union(
                [...$after->neighbours(), ...($has_moved ? $this->neighbours() : [])],
                [...$this->translations, ...$after->translations]
            ),
        ];
    }

    /** @return int[] The published entries of its type and language just before and after it. */
    private function neighbours(): array
    {
        return is_post_type_hierarchical($this->kind) ? [] : [$this->nearest('<', 'DESC'), $this->nearest('>', 'ASC')];
    }

    /** Entries of one date are in the order of their ids, which WP_Query cannot ask for by itself. */
    private function nearest(string $side, string $order): int
    {
        global $wpdb;
        $where = $wpdb->prepare(
            " AND post_date $side= %s AND (post_date $side %s OR $wpdb->posts.ID $side %d) AND $wpdb->posts.ID <> %d",
            $this->date,
            $this->date,
            $this->id,
            $this->id
        );
        $beyond = fn ($sql, $query) => $query->get('blogzone_neighbour') ? $sql . $where : $sql;
        add_filter('posts_where', $beyond, 10, 2);
        $query = ['post_type' => $this->kind, 'orderby' => ['date' => $order, 'ID' => $order], 'posts_per_page' => 1];
        $ids = Languages::find($query + ['blogzone_neighbour' => true, 'cache_results' => false], $this->language);
        remove_filter('posts_where', $beyond);
        return (int) ($ids[0] ?? 0);
    }
}
