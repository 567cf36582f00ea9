<?php

namespace Blogzone;

use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

/** Adds the links in a post's comments to the post, so that the zone can look them up while it reads the comments. */
final class CommentLinks
{
    private const FIELD = 'blogzone_comment_links';
    private const MAX_COMMENTS = 500;

    public static function register(): void
    {
        Kinds::each_type(fn (string $type) => add_filter("rest_prepare_$type", [self::class, 'add'], 10, 3));
    }

    /**
     * Only for a request that names the field.
     *
     * @param mixed $response
     * @return mixed
     */
    public static function add($response, WP_Post $post, WP_REST_Request $request)
    {
        if (AskedField::is_asked(self::FIELD, $request) && $response instanceof WP_REST_Response && $post->post_password === '') {
            $response->data[self::FIELD] = self::links_of($post);
        }
        return $response;
    }

    /** @return string[] Those that name this site's host. */
    private static function links_of(WP_Post $post): array
    {
        $query = ['post_id' => $post->ID, 'status' => 'approve', 'type' => 'comment', 'number' => self::MAX_COMMENTS];
        $links = [];
        foreach ($post->comment_count ? get_comments($query) : [] as $comment) {
            array_push($links, $comment->comment_author_url, ...wp_extract_urls($comment->comment_content));
        }
        $host = (string) wp_parse_url(home_url(), PHP_URL_HOST);
        return array_values(array_unique(array_filter($links, fn (string $link) => stripos($link, $host) !== false)));
    }
}
