<?php

namespace Blogzone;

use WP_Post;

/** Finds what else wants an entry's address. On the blog a language wins, then a list, then a post, then a page. */
final class SlugClash
{
    /** Whether readers of its address get something else. */
    public bool $is_hidden;
    public string $message;

    private function __construct(bool $is_hidden, string $message)
    {
        $this->is_hidden = $is_hidden;
        $this->message = $message;
    }

    /** A draft is judged by the slug that it would get. */
    public static function of(WP_Post $post): ?self
    {
        $slug = $post->post_name ?: sanitize_title($post->post_title);
        $is_at_root = in_array($post->post_type, ['post', 'page'], true) && !BlogUrl::as_static_page($post);
        if (!$is_at_root || $slug === '' || in_array($post->post_status, ['auto-draft', 'trash', 'private'], true)) {
            return null;
        }
        $language = Languages::shown_in($post);
        $path = [...BlogUrl::folders($post), $slug];
        $url = BlogUrl::in($language, ...$path);
        $address = rawurldecode(TypedLink::href($url));

        $owner = self::list_at($path, $url, $language);
        $rival = count($path) === 1 ? self::rival($post, $slug, $language) : null;
        /* translators: %s: a title */
        $owner ??= $rival && $post->post_type === 'page' ? sprintf(__('the post “%s”', 'blogzone'), $rival->post_title) : null;
        if ($owner !== null) {
            /* translators: 1: a path, 2: what is there, such as "the list of posts" */
            $message = __('Readers cannot open this on the blog: %1$s shows %2$s. Change the slug.', 'blogzone');
            return new self(true, sprintf($message, $address, $owner));
        }
        if ($rival) {
            /* translators: 1: a path, 2: a title */
            $message = __('On the blog, this post takes %1$s from the page “%2$s”, which readers then cannot open. Change one of the slugs.', 'blogzone');
            return new self(false, sprintf($message, $address, $rival->post_title));
        }
        return null;
    }

    /** @param string[] $path Below the language's root. */
    private static function list_at(array $path, string $url, string $language): ?string
    {
        if (Languages::is_default($language) && !Languages::is_default($path[0]) && isset(Languages::all()[$path[0]])) {
            /* translators: %s: the name of a language */
            return sprintf(__('the blog in %s', 'blogzone'), Languages::all()[$path[0]]['name']);
        }
        if ($url === BlogUrl::posts($language)) {
            return __('the list of posts', 'blogzone');
        }
        foreach (array_keys(array_filter(Registry::type_paths())) as $type) {
            if ($url === BlogUrl::type($type, $language)) {
                return sprintf('“%s”', get_post_type_object($type)->label ?? $type);
            }
        }
        [$base, $slug] = [implode('/', array_slice($path, 0, -1)), end($path)];
        $taxonomy = array_search($base, Registry::taxonomy_paths(), true);
        $name = $base === 'author' ? get_user_by('slug', $slug)->display_name ?? null : null;
        $name ??= $taxonomy ? get_term_by('slug', $slug, $taxonomy)->name ?? null : null;
        /* translators: %s: a category, tag or author */
        return $name === null ? null : sprintf(__('the archive of “%s”', 'blogzone'), $name);
    }

    /** The published page at the top that has a post's slug, or the post that has a page's. */
    private static function rival(WP_Post $post, string $slug, string $language): ?WP_Post
    {
        $query = ['post_type' => $post->post_type === 'post' ? 'page' : 'post', 'post_name__in' => [$slug], 'posts_per_page' => 20];
        $shares_address = fn (WP_Post $other): bool => !BlogUrl::folders($other) && !BlogUrl::as_static_page($other);
        return current(array_filter(array_map('get_post', Languages::find($query, $language)), $shares_address)) ?: null;
    }
}
