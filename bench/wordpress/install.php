<?php
// Installs WordPress in the current directory, with the post in ARTICLE_TITLE, ARTICLE_SLUG and ARTICLE_HTML.
declare(strict_types=1);

define('WP_INSTALLING', true);
require getcwd() . '/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

add_filter('pre_wp_mail', '__return_true');
wp_install('Field Notes', 'admin', 'admin@example.com', true);
$GLOBALS['wp_rewrite']->set_permalink_structure('/%postname%/');
flush_rewrite_rules(false);

kses_remove_filters();
wp_insert_post(wp_slash([
    'post_title' => getenv('ARTICLE_TITLE'),
    'post_name' => getenv('ARTICLE_SLUG'),
    'post_content' => getenv('ARTICLE_HTML'),
    'post_status' => 'publish',
    'post_author' => 1,
]));
