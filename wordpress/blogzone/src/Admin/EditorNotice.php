<?php

namespace Blogzone;

use WP_REST_Request;

/** Shows SaveStatus in the open editor: loads the scripts in assets/, and answers their questions. */
final class EditorNotice
{
    /** The classic editor loads a new page after a save. This tells that page what the status was before. */
    private const SAVED_FROM = 'blogzone_saved';

    public static function register(): void
    {
        // POST, since a question may send the queue, and no cache may answer it.
        add_action('rest_api_init', fn () => register_rest_route('blogzone/v1', '/status', [
            'methods' => 'POST',
            'callback' => fn (WP_REST_Request $request) => (object) SaveStatus::of(
                $request['post'] ? get_post($request['post']) : null,
                $request['saved'],
                $request['was_public']
            ),
            'permission_callback' => fn (WP_REST_Request $request) => $request['post']
                ? current_user_can('edit_post', $request['post'])
                : current_user_can('edit_posts'),
            'args' => [
                'post' => ['type' => 'integer', 'default' => 0],
                'saved' => ['type' => 'boolean', 'default' => false],
                'was_public' => ['type' => 'boolean', 'default' => false],
            ],
        ]));
        add_action('enqueue_block_editor_assets', fn () => self::enqueue('block-editor', ['wp-data', 'wp-hooks', 'wp-notices']));
        add_action('admin_enqueue_scripts', function (): void {
            $screen = get_current_screen();
            if ($screen && $screen->base === 'post' && !$screen->is_block_editor()) {
                self::enqueue('classic-editor', []);
            }
        });
        add_filter('redirect_post_location', function ($url) {
            $status = $_POST['original_post_status'] ?? null;
            return is_string($status) ? add_query_arg(self::SAVED_FROM, sanitize_key($status), $url) : $url;
        });
        add_filter('removable_query_args', fn ($names) => [...array_values((array) $names), self::SAVED_FROM]);
    }

    /** @param string[] $needs */
    private static function enqueue(string $editor, array $needs): void
    {
        $url = fn (string $name): string => plugins_url("assets/$name.js", PLUGIN_FILE);
        wp_register_script('blogzone-save-status', $url('save-status'), ['wp-api-fetch'], VERSION, true);
        wp_enqueue_script("blogzone-$editor", $url($editor), ['blogzone-save-status', ...$needs], VERSION, true);
        $from = $_GET[self::SAVED_FROM] ?? null;
        $facts = [
            'opened' => ['post' => (int) get_the_ID(), 'saved' => $from !== null, 'was_public' => $from === 'publish'],
            'words' => [
                'unknown' => __('WordPress could not be asked whether the blog has your change.', 'blogzone'),
                'boxesFailed' => __('The boxes below the editor could not be saved, so the blog lacks what you changed in them. Save again.', 'blogzone'),
                /* translators: follows a post's title */
                'published' => __('is published in WordPress.', 'blogzone'),
            ],
        ];
        wp_add_inline_script('blogzone-save-status', 'window.blogzone = ' . wp_json_encode($facts, JSON_HEX_TAG) . ';', 'before');
    }
}
