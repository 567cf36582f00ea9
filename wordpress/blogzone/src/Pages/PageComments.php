<?php

namespace Blogzone;

use WP_Comment;

/** Which of an entry's comments its page shows, and whether it takes more. */
final class PageComments
{
    /** @var array<int, WP_Comment> Those that the page drew. It may still have thrown them away. */
    private array $drawn = [];
    private bool $has_template = false;

    public function __construct(int $post)
    {
        $note = function ($comment) use ($post): void {
            if ($comment instanceof WP_Comment && (int) $comment->comment_post_ID === $post) {
                $this->drawn[(int) $comment->comment_ID] = $comment;
            }
        };
        Hooks::listen('comment_text', fn ($text, $comment = null) => $note($comment));
        // A pingback may be drawn without its text.
        Hooks::listen('comment_class', fn ($classes, $added, $id, $comment = null) => $note($comment));
        Hooks::listen('comments_template', fn () => $this->has_template = true);
    }

    /** A plugin that replaces WordPress's form still goes through its template. */
    public function has_form(string $html): bool
    {
        return strpos($html, 'comment_post_ID') !== false || $this->has_template;
    }

    /** @return ?int[] Null stands for all, where the page shows one page of many. */
    public function shown_in(string $html): ?array
    {
        $page = $this->drawn ? new LostText($html) : null;
        $is_shown = fn (WP_Comment $comment): bool => !$page->lacks(
            in_array($comment->comment_type, ['pingback', 'trackback'], true) ? $comment->comment_author : $comment->comment_content
        );
        $ids = array_keys(array_filter($this->drawn, $is_shown));
        return $ids && get_option('page_comments') ? null : $ids;
    }
}
