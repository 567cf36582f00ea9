<?php
// Installs WordPress and the starter content into a database that install.ts then moves into place.

define('WP_INSTALLING', true);
define('DB_DIR', "/data/unfinished/{$_GET['attempt']}");

// These two replace WordPress's own: no "Hello world!", and no e-mail.
function wp_install_defaults(): void
{
}
function wp_new_blog_notification(): void
{
}

require '/wordpress/wp-load.php';
require_once ABSPATH . 'wp-admin/includes/upgrade.php';

/** Stops the install at the first thing that WordPress refuses. */
function must($result)
{
    if (is_wp_error($result)) {
        wp_die($result);
    }
    return $result;
}

$starter = json_decode(file_get_contents(DB_DIR . '/starter.json'), true, 512, JSON_THROW_ON_ERROR);

// The installer would request its own front page, which cannot answer yet.
add_filter('pre_http_request', fn () => new WP_Error('installing'));
// boot.php sets the password.
$admin = wp_install($starter['title'], getenv('ADMIN_USERNAME'), 'admin@example.com', true)['user_id'];
wp_set_current_user($admin);
kses_remove_filters();
$wpdb->query('START TRANSACTION');

must(wp_update_user(['ID' => $admin] + $starter['author']));
delete_user_meta($admin, 'default_password_nag');
update_option('blogdescription', $starter['description']);
// What the blog shows where it cannot read these settings.
update_option('posts_per_page', 12);
update_option('posts_per_rss', 20);
// Gravatar is another origin, and may be out of reach.
update_option('show_avatars', 0);
$wp_rewrite->set_permalink_structure('/%postname%/');
// Made again, whole, by the first request.
delete_option('rewrite_rules');

$categories = [];
foreach ($starter['categories'] as $category) {
    $fields = ['parent' => $categories[$category['parent'] ?? ''] ?? 0] + $category;
    $categories[$category['slug']] = must(wp_insert_term($category['name'], 'category', $fields))['term_id'];
}
update_option('default_category', reset($categories));

foreach ($starter['pictures'] as $picture) {
    $fields = [
        'import_id' => $picture['id'],
        'post_title' => $picture['alt'],
        'post_name' => "picture-{$picture['id']}",
        'post_mime_type' => 'image/jpeg',
        'guid' => content_url("uploads/{$picture['file']}"),
        'meta_input' => ['_wp_attachment_image_alt' => $picture['alt']],
    ];
    $id = must(wp_insert_attachment(wp_slash($fields), WP_CONTENT_DIR . "/uploads/{$picture['file']}", 0, true));
    // No smaller sizes: the zone makes its own.
    $size = wp_array_slice_assoc($picture, ['width', 'height', 'file']);
    wp_update_attachment_metadata($id, $size + ['sizes' => []]);
}

/** Adds a thread of comments, each an hour after the one that it answers. */
function add_comments(array $comments, int $post, int $parent, int $time): void
{
    foreach ($comments as $comment) {
        $time += HOUR_IN_SECONDS;
        $id = wp_insert_comment(wp_slash([
            'comment_post_ID' => $post,
            'comment_parent' => $parent,
            'comment_author' => $comment['author'],
            'comment_content' => $comment['text'],
            'comment_date' => gmdate('Y-m-d H:i:s', $time),
        ]));
        add_comments($comment['replies'] ?? [], $post, $id, $time);
    }
}

$ids = [];
foreach ($starter['entries'] as $position => $entry) {
    $time = time() - ($position * 3 + 1) * DAY_IN_SECONDS;
    $id = $ids[$entry['slug']] = must(wp_insert_post(wp_slash([
        'post_type' => $entry['type'],
        'post_status' => 'publish',
        'post_name' => $entry['slug'],
        'post_parent' => $ids[$entry['parent'] ?? ''] ?? 0,
        'post_date' => gmdate('Y-m-d H:i:s', $time),
        'post_title' => $entry['title'],
        'post_excerpt' => $entry['excerpt'] ?? '',
        'post_content' => str_replace($starter['homePlaceholder'], home_url(), $entry['content']),
        'post_category' => isset($entry['category']) ? [$categories[$entry['category']]] : [],
        'tags_input' => $entry['tags'] ?? [],
        'meta_input' => $entry['meta'] ?? [],
    ]), true));
    if (!empty($entry['sticky'])) {
        stick_post($id);
    }
    add_comments($entry['comments'] ?? [], $id, 0, $time);
}

update_option('active_plugins', ['blogzone/blogzone.php', 'sqlite-database-integration/load.php']);
$wpdb->query('COMMIT');
echo 'installed';
