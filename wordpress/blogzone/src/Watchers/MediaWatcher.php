<?php

namespace Blogzone;

/** Notices changes to the media library. */
final class MediaWatcher
{
    private const SHOWN_META = ['_wp_attachment_image_alt', '_wp_attachment_metadata', '_wp_attached_file'];

    /** @var array<int, array<int, true>> By site, files uploaded in this request. No page shows them yet. */
    private static array $uploads = [];
    /** @var array<int, array<int, array<string, string>>> By site, what this request has deleted: the URL of each file, by its path. */
    private static array $deleted = [];

    public static function register(): void
    {
        add_action('add_attachment', fn ($id) => self::$uploads[get_current_blog_id()][(int) $id] = true);
        add_action('edit_attachment', fn ($id) => self::changed((int) $id));
        add_action('delete_attachment', function ($id): void {
            self::$deleted[get_current_blog_id()][(int) $id] = self::files_of((int) $id);
            self::changed((int) $id);
        });
        Hooks::on_write('post_meta', fn ($row, $id, $key) => in_array($key, self::SHOWN_META, true) && self::changed((int) $id));
    }

    private static function changed(int $id): void
    {
        Changes::add_later("media $id", fn () => isset(self::$uploads[get_current_blog_id()][$id]) ? null : ['type' => 'media', 'id' => $id] + self::deletion($id));
    }

    private static function deletion(int $id): array
    {
        if (!isset(self::$deleted[get_current_blog_id()][$id])) {
            return [];
        }
        // A picture's translations share its files, which then stay.
        $gone = array_filter(self::$deleted[get_current_blog_id()][$id], fn (string $path) => !file_exists($path), ARRAY_FILTER_USE_KEY);
        return ['deleted' => true, 'urls' => array_values($gone)];
    }

    /** @return array<string, string> */
    private static function files_of(int $id): array
    {
        [$path, $url] = [(string) get_attached_file($id, true), (string) wp_get_attachment_url($id)];
        $meta = wp_get_attachment_metadata($id) ?: [];
        $sizes = [...array_values($meta['sizes'] ?? []), ...array_values(get_post_meta($id, '_wp_attachment_backup_sizes', true) ?: [])];
        $files = [$path => $url];
        foreach (array_filter([...array_column($sizes, 'file'), $meta['original_image'] ?? '']) as $name) {
            $files[dirname($path) . "/$name"] = dirname($url) . "/$name";
        }
        return array_filter($files);
    }
}
