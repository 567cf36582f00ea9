<?php

namespace Blogzone;

use _WP_Dependency;

/**
 * Reads the stylesheets of the page that WordPress has just made, and writes each as a <style> that names its origin.
 * The zone decides what of them to use: see engine/html/styles/.
 */
final class Stylesheets
{
    /** The zone reads no more: engine/html/styles/sheets.ts. */
    private const MAX_BYTES = 2000000;
    private const PRESETS = 'global-styles';
    private const OF_THE_THEME = '/^(wp-block-library|classic-theme-styles|wp-custom-css|custom-background|wp-emoji-styles|wp-img-auto-sizes-contain)/';

    /** @param string $html The page without the entry's body, whose own <style> elements stay in it. */
    public static function of(string $html): string
    {
        $sheets = [];
        // By handle and not by tag, since a plugin that joins files would hide whose they are.
        $handles = array_intersect(array_diff(wp_styles()->done, ['admin-bar']), array_keys(wp_styles()->registered));
        if (!in_array(self::PRESETS, $handles, true)) {
            $sheets[] = ['presets', wp_get_global_stylesheet(), ''];
        }
        foreach ($handles as $handle) {
            array_push($sheets, ...self::sheets_of(wp_styles()->registered[$handle]));
        }
        foreach (Markup::elements('style', Markup::without(['noscript', 'script'], $html)) as $style) {
            $id = Markup::attribute($style, 'id');
            if (!in_array(preg_replace('/-inline-css$/', '', $id), $handles, true)) {
                $css = substr($style, strpos($style, '>') + 1, -strlen('</style>'));
                $sheets[] = [self::origin_of($id, ''), self::within(Markup::attribute($style, 'media'), $css), ''];
            }
        }
        return self::write($sheets);
    }

    private static function within(string $media, string $css): string
    {
        return in_array($media, ['', 'all'], true) || $css === '' ? $css : "@media $media{{$css}}";
    }

    /** @return array[] The origin, CSS and URL of a style's file, and of what was added after it. */
    private static function sheets_of(_WP_Dependency $style): array
    {
        $url = is_string($style->src) ? $style->src : '';
        if (is_rtl() && ($style->extra['rtl'] ?? '') === 'replace') {
            $suffix = $style->extra['suffix'] ?? '';
            $url = str_replace("$suffix.css", "-rtl$suffix.css", $url);
        }
        $origin = self::origin_of($style->handle, $url);
        $media = is_string($style->args) ? $style->args : '';
        $added = implode("\n", array_filter((array) ($style->extra['after'] ?? []), 'is_string'));
        return [[$origin, self::within($media, self::read($url)), $url], [$origin, self::within($media, $added), '']];
    }

    private static function origin_of(string $handle, string $url): string
    {
        if ($handle === self::PRESETS) {
            return 'presets';
        }
        $is_core_block = strpos($url, '/wp-includes/') !== false;
        $is_themes = self::below(get_theme_root_uri(), $url) !== null || preg_match(self::OF_THE_THEME, $handle);
        return $is_core_block || $is_themes ? 'theme' : 'blocks';
    }

    /** Only files of this site's plugins, themes and uploads. The blog has its own CSS for core's blocks. */
    private static function read(string $url): string
    {
        $uploads = wp_get_upload_dir();
        $folders = [plugins_url() => WP_PLUGIN_DIR, $uploads['baseurl'] => $uploads['basedir'], content_url() => WP_CONTENT_DIR];
        foreach ($folders as $folder_url => $folder) {
            $path = self::below($folder_url, $url) ?? '';
            $is_css = substr($path, -4) === '.css' && strpos($path, '..') === false;
            if ($is_css && is_readable("$folder/$path") && filesize("$folder/$path") <= self::MAX_BYTES) {
                return (string) preg_replace('/^\xEF\xBB\xBF/', '', (string) file_get_contents("$folder/$path"));
            }
        }
        return '';
    }

    /** The rest of a URL's path, below a folder. Hosts are not compared, since a CDN's plugin changes them. */
    private static function below(string $folder_url, string $url): ?string
    {
        $folder = trailingslashit((string) wp_parse_url($folder_url, PHP_URL_PATH));
        $path = (string) wp_parse_url($url, PHP_URL_PATH);
        return strpos($path, $folder) === 0 ? rawurldecode(substr($path, strlen($folder))) : null;
    }

    private static function write(array $sheets): string
    {
        $html = '';
        foreach ($sheets as [$origin, $css, $url]) {
            if (strlen($html) + strlen($css) > self::MAX_BYTES) {
                error_log('Blogzone: a post has over 2 MB of CSS, so the blog does not get ' . ($url ?: 'all of it') . '.');
            } elseif (trim($css) !== '') {
                $href = $url === '' ? '' : ' data-href="' . esc_attr($url) . '"';
                // To CSS, "\/" is a slash.
                $html .= "<style data-blogzone=\"$origin\"$href>" . str_replace('</', '<\/', $css) . '</style>';
            }
        }
        return $html;
    }
}
