<?php

namespace Blogzone;

use WP_Post;

/** What a reader gets now at the address that a post has, or had while it was published. */
final class BlogPage
{
    public string $url;
    /** Zero where nothing answered. */
    public int $status;
    /** The post that the page shows, if the zone says so. */
    public ?int $entry = null;
    /** When the version that it shows was saved. */
    public int $modified = 0;

    public function __construct(WP_Post $post)
    {
        $published = clone $post;
        $published->post_status = 'publish';
        $this->url = (string) BlogUrl::of($published);
        $reply = Zone::request(substr($this->url, strlen(Settings::site_url())));
        $this->status = (int) wp_remote_retrieve_response_code($reply);
        $header = Failure::quote(wp_remote_retrieve_header($reply, 'x-blogzone-entry'));
        if ($this->status === 200 && preg_match('/^(\d+) (\S+)$/', $header, $parts)) {
            $this->entry = (int) $parts[1];
            $this->modified = (int) strtotime($parts[2]);
        }
    }
}
