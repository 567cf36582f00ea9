<?php

namespace Blogzone;

use WP_Post;

/** Keeps the last PageVerdict of each entry, so that a list or a sitemap needs no page to be rendered. */
final class Verdicts
{
    public const META_KEY = '_blogzone_page';
    public const CHOICE_KEY = '_blogzone_served_by';
    /** Gets the entry, and its new access if that is what changed. */
    public const CHANGED_HOOK = 'blogzone_verdict_changed';
    /** These two change with the entry, and with anything that may bear on all entries. */
    public const REVISION_KEY = '_blogzone_revision';
    private const REVISION_OPTION = 'blogzone_revision';
    /** A rule may depend on the date. */
    private const MAX_AGE = DAY_IN_SECONDS;

    public static function register(): void
    {
        add_action(Changes::QUEUED_HOOK, [self::class, 'outdate']);
        AskedField::add('blogzone_page', function (WP_Post $post): ?array {
            $verdict = self::last($post);
            $is_known = $verdict || self::stays($post);
            return $is_known ? self::summary($post, $verdict) + ['isOutdated' => !self::current($post)] : null;
        });
        AskedField::add('blogzone_indexing', function (WP_Post $post): ?array {
            $verdict = self::current($post);
            return $verdict ? ['noindex' => $verdict['noindex'], 'canonical' => $verdict['canonical']] : null;
        });
    }

    /** What a verdict rests on. It is taken before the page is rendered, so a save meanwhile outdates the verdict. */
    public static function stamp(?WP_Post $post = null): string
    {
        $own = $post ? [$post->ID, $post->post_modified_gmt, get_post_meta($post->ID, self::REVISION_KEY, true)] : [];
        return md5(implode(' ', [VERSION, get_option(self::REVISION_OPTION), ...$own]));
    }

    public static function last(WP_Post $post): ?array
    {
        $verdict = get_post_meta($post->ID, self::META_KEY, true);
        return is_array($verdict) ? $verdict : null;
    }

    public static function current(WP_Post $post): ?array
    {
        $verdict = self::last($post);
        return $verdict && $verdict['stamp'] === self::stamp($post) && time() < $verdict['at'] + self::MAX_AGE ? $verdict : null;
    }

    /** An editor's: "blog", "wordpress", or empty where the page's own behaviour decides. */
    public static function choice(WP_Post $post): string
    {
        return (string) get_post_meta($post->ID, self::CHOICE_KEY, true);
    }

    /** Why the blog's URL leads to WordPress's page, if it does. */
    public static function reason(WP_Post $post, ?array $verdict = null): ?string
    {
        $verdict ??= self::last($post);
        $found = $verdict['reason'] ?? null;
        $choice = self::choice($post);
        $stays = (bool) apply_filters('blogzone_stays_on_wordpress', $choice === 'wordpress' || ($found && $choice !== 'blog'), $post, $found);
        // No choice gives the blog a body where the page has none.
        $is_forced = $found && ($verdict['text'] === null || $verdict['access'] === 'closed');
        return $stays || $is_forced ? $found ?? 'chosen' : null;
    }

    public static function stays(WP_Post $post, ?array $verdict = null): bool
    {
        return self::reason($post, $verdict) !== null;
    }

    /** Whether WordPress's own page must stay open to visitors: it is the only one, or members read there. */
    public static function is_needed(WP_Post $post, ?array $verdict = null): bool
    {
        $verdict ??= self::last($post);
        return self::stays($post, $verdict) || ($verdict['access'] ?? 'open') !== 'open';
    }

    /** @return array{access: string, stays: bool, hasCommentForm: bool} */
    public static function summary(WP_Post $post, ?array $verdict): array
    {
        return ['access' => $verdict['access'] ?? 'open', 'stays' => self::stays($post, $verdict), 'hasCommentForm' => $verdict['hasCommentForm'] ?? true];
    }

    /** Where it differs from the last one, the zone's lists and its outage copies are wrong. */
    public static function save(WP_Post $post, array $verdict, string $stamp): void
    {
        $before = self::last($post) ?? PageVerdict::USUAL;
        $has_changed = array_intersect_key($before, PageVerdict::USUAL) !== array_intersect_key($verdict, PageVerdict::USUAL);
        if (array_intersect_key(self::current($post) ?? [], $verdict) !== $verdict) {
            update_post_meta($post->ID, self::META_KEY, wp_slash($verdict + ['stamp' => $stamp, 'at' => time()]));
        }
        if ($has_changed) {
            do_action(self::CHANGED_HOOK, $post, $before['access'] === $verdict['access'] ? null : $verdict['access']);
        }
    }

    /** @param array[] $changes Those of a webhook. */
    public static function outdate(array $changes): void
    {
        foreach ($changes as $change) {
            if ($change['type'] === 'site') {
                update_option(self::REVISION_OPTION, uniqid('', true), true);
            } elseif ($change['type'] === 'post' && $change['id'] !== PageRequest::subject() && get_post($change['id'])) {
                update_post_meta($change['id'], self::REVISION_KEY, uniqid('', true));
            }
        }
    }
}
