<?php
// The embedded site's configuration. start.ts sets the environment.

define('WP_HOME', getenv('WP_URL'));
define('WP_SITEURL', WP_HOME);

// Outside the served folders. install.php names another one while it works.
defined('DB_DIR') || define('DB_DIR', '/data/database');
define('DB_FILE', 'wordpress.sqlite');
define('DB_NAME', 'wordpress');
define('DB_CHARSET', 'utf8mb4');
// The default, WAL, needs memory shared between processes, which WebAssembly does not have.
define('SQLITE_JOURNAL_MODE', 'DELETE');
$table_prefix = 'wp_';

foreach (['AUTH', 'SECURE_AUTH', 'LOGGED_IN', 'NONCE'] as $purpose) {
    define("{$purpose}_KEY", hash_hmac('sha256', "$purpose key", getenv('WP_SALT')));
    define("{$purpose}_SALT", hash_hmac('sha256', "$purpose salt", getenv('WP_SALT')));
}
// Cookies ignore the port, so two sites on one machine need different cookie names.
define('COOKIEHASH', md5(AUTH_KEY));

// "local" allows application passwords without HTTPS.
define('WP_ENVIRONMENT_TYPE', 'local');
// cron.ts runs it.
define('DISABLE_WP_CRON', true);
define('AUTOMATIC_UPDATER_DISABLED', true);
define('DISALLOW_FILE_EDIT', true);
define('FS_METHOD', 'direct');
// Node serves single files faster than PHP joins them.
define('CONCATENATE_SCRIPTS', false);

require_once ABSPATH . 'wp-settings.php';
