<?php

namespace Blogzone;

/**
 * Notices changes to redirect rules. Rank Math has no hook for them, nor Redirection for its bulk actions, so this goes
 * by names: every such plugin keeps its rules in a table, an option, a type or a field that is called after them.
 */
final class RedirectWatcher
{
    private const NO_RULES = '/(_logs?|_404|_cache|_hits|_stats)$|transient|activat|version/i';

    public static function register(): void
    {
        Tables::on_write(fn (string $table) => self::written($table));
        Hooks::on_write('option', fn ($name) => self::written((string) $name));
        Hooks::on_write('post_meta', function ($row, $id, $key, $value): void {
            // SEO plugins save their empty fields with every post.
            if (($value || current_action() === 'updated_post_meta') && get_post_status($id) === 'publish') {
                self::written((string) $key);
            }
        });
        add_action('transition_post_status', fn ($new, $old, $post) => self::written($post->post_type), 10, 3);
    }

    private static function written(string $name): void
    {
        // What is written during a visit is a count of hits.
        if (stripos($name, 'redirect') !== false && !preg_match(self::NO_RULES, $name) && !FrontEnd::is_visit()) {
            Changes::add(['type' => 'site']);
        }
    }
}
