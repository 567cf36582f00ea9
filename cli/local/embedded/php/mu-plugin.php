<?php
/**
 * Plugin Name: Blogzone embedded site
 * Description: Connects the Blogzone plugin, and fits WordPress to the server that "npm start" runs.
 */

defined('ABSPATH') || exit;

foreach (['SITE_URL' => 'SITE_URL', 'ZONE_URL' => 'ZONE_URL', 'SECRET' => 'BLOG_SECRET'] as $constant => $variable) {
    defined("BLOGZONE_$constant") || define("BLOGZONE_$constant", getenv($variable));
}
// One command set up both ends, so there is no connection to test and no path to ask for.
// Read now: webhooks are sent at shutdown, when getenv() crashes this build of PHP.
$blogzone_base_path = getenv('BASE_PATH') ?: false;
add_filter('pre_option_blogzone_base_path', fn () => $blogzone_base_path);
add_filter('pre_option_blogzone_connected_to', fn () => BLOGZONE_SITE_URL ? Blogzone\Settings::site_url() : false);

// server.ts sends unknown paths to index.php.
add_filter('got_url_rewrite', '__return_true');

// Publishing would request every link in the post, for pingbacks that nobody could follow to this machine.
remove_action('publish_post', '_publish_post_hook', 5);

// There is no sendmail here.
add_filter('pre_wp_mail', '__return_false');

// WordPress's own files are pinned, and shared with other data directories.
add_filter('map_meta_cap', fn (array $needed, string $cap) => $cap === 'update_core' ? ['do_not_allow'] : $needed, 10, 2);

// The admin asks wordpress.org for updates, news and patterns as it loads, and is slow when that cannot be reached.
// Searching for a plugin, a theme or a language, and installing it, still go out.
add_filter('pre_http_request', function ($reply, array $options, string $url) {
    $is_unasked = preg_match('~^https?://((api|planet)\.)?wordpress\.org/~', $url)
        && !preg_match('~/(plugins|themes)/info/|/translations/~', $url);
    $empty_reply = ['response' => ['code' => 503, 'message' => ''], 'headers' => [], 'body' => '', 'cookies' => []];
    return $is_unasked ? $empty_reply : $reply;
}, 10, 3);
add_action('wp_dashboard_setup', fn () => remove_meta_box('dashboard_primary', 'dashboard', 'side'));

/** Tells cron.ts when the next job is due. */
function blogzone_note_next_cron(): void
{
    file_put_contents('/data/next-cron', array_key_first(_get_cron_array()) ?? PHP_INT_MAX);
}
add_action('update_option_cron', 'blogzone_note_next_cron');
