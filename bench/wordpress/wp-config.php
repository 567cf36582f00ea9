<?php
// A throwaway site on loopback, with nothing that would slow a page or call out.
define('DB_NAME', 'wordpress');
define('WP_HOME', getenv('WP_HOME'));
define('WP_SITEURL', WP_HOME);
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
define('BLOGZONE_SITE_URL', getenv('SITE_URL'));
define('BLOGZONE_SECRET', getenv('BLOG_SECRET'));

$table_prefix = 'wp_';

require_once ABSPATH . 'wp-settings.php';
