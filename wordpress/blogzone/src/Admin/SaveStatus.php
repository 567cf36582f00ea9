<?php

namespace Blogzone;

use WP_Post;

/** What to tell an editor about a post. "Live" and "gone" are said only once the blog's own page has been seen. */
final class SaveStatus
{
    /**
     * @param bool $was_saved Otherwise the editor has only opened the post, and hears only of trouble.
     * @return array{tone?: string, text?: string, link?: array, next?: array} With `next`, this is not the last word:
     *     ask again with those arguments.
     */
    public static function of(?WP_Post $post, bool $was_saved, bool $was_public): array
    {
        $next = ['saved' => $was_saved, 'was_public' => $was_public];
        if (Queue::count() > 0) {
            Sender::hurry();
        }
        if ($post && Queue::holds(BlogUrl::serves($post) ? 'post' : 'embedded', $post->ID)) {
            return self::undelivered($post) + ['next' => ['saved' => true, 'was_public' => true]];
        }
        // A save may have changed more than its post.
        if (Queue::count() > 0) {
            $failure = DeliveryLog::last_failure();
            return ($failure ? self::trouble(Notices::waiting(), $failure) : []) + ['next' => $next];
        }
        if (!$post || !$was_saved || !BlogUrl::serves($post)) {
            return [];
        }
        $status = $post->post_status === 'publish' ? self::published($post) : self::unpublished($post, $was_public);
        return ($status['tone'] ?? '') === 'warning' ? $status + ['next' => $next] : $status;
    }

    private static function undelivered(WP_Post $post): array
    {
        $failure = DeliveryLog::last_failure();
        if (!$failure) {
            return ['tone' => 'info', 'text' => __('Saved. Telling the blog…', 'blogzone')];
        }
        return self::trouble($post->post_status === 'publish'
            ? __('Saved, but the change has not reached the blog yet. WordPress keeps trying.', 'blogzone')
            : __('Saved, but the change has not reached the blog yet, so readers may still see this. WordPress keeps trying.', 'blogzone'), $failure);
    }

    private static function published(WP_Post $post): array
    {
        $page = new BlogPage($post);
        // The zone has just had its page judged, in another request.
        wp_cache_delete($post->ID, 'post_meta');
        if (Verdicts::stays($post)) {
            return ['tone' => 'info', 'text' => __('Saved.', 'blogzone') . ' ' . PageChoice::explain($post)];
        }
        $link = ['label' => __('View on the blog', 'blogzone'), 'url' => $page->url];
        if ($page->entry === $post->ID && $page->modified >= strtotime("$post->post_modified_gmt UTC")) {
            $text = $post->post_password === ''
                ? __('Your change is live on the blog.', 'blogzone')
                : __('Your change is live on the blog, behind its password.', 'blogzone');
            return ['tone' => 'success', 'text' => $text, 'link' => $link];
        }
        $failure = Zone::check_way_back();
        if (!$failure && $page->status === 200 && $page->entry === null) {
            return self::unconfirmed() + ['link' => $link];
        }
        if ($page->entry !== null) {
            $text = $page->entry === $post->ID
                ? __('The blog has been told of your change, but still shows an earlier version.', 'blogzone')
                : __('The blog has been told of your change, but shows another post or page at this address.', 'blogzone');
        } elseif ($page->status >= 300 && $page->status < 400) {
            $text = __('The blog has been told of your change, but redirects this address elsewhere.', 'blogzone');
        } else {
            $text = __('The blog has been told of your change, but does not show it.', 'blogzone');
        }
        return $failure ? self::trouble($text, $failure) : ['tone' => 'warning', 'text' => $text, 'link' => $link];
    }

    private static function unpublished(WP_Post $post, bool $was_public): array
    {
        $why = [
            'future' => __('It is scheduled, and appears on the blog at its time.', 'blogzone'),
            'private' => __('It is private, so the blog does not show it.', 'blogzone'),
        ][$post->post_status] ?? '';
        if (!$was_public) {
            return $why === '' ? [] : ['tone' => 'info', 'text' => $why];
        }
        $page = new BlogPage($post);
        if ($page->entry === $post->ID) {
            return ['tone' => 'warning', 'text' => __('The blog has been told to take this down, but still shows it.', 'blogzone')];
        }
        return $page->entry !== null || in_array($page->status, [404, 410], true)
            ? ['tone' => 'success', 'text' => trim(__('This is no longer on the blog.', 'blogzone') . " $why")]
            : self::unconfirmed();
    }

    /** A list, such as the posts page, does not say which entry it shows. */
    private static function unconfirmed(): array
    {
        return ['tone' => 'info', 'text' => __('The blog has accepted your change.', 'blogzone')];
    }

    private static function trouble(string $text, Failure $failure): array
    {
        $settings = ['label' => __('Blogzone settings', 'blogzone'), 'url' => SettingsPage::url()];
        $status = ['tone' => 'warning', 'text' => "$text {$failure->for_user()}"];
        return current_user_can(Settings::CAPABILITY) ? $status + ['link' => $settings] : $status;
    }
}
