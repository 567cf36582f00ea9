<?php
// Runs at every start, before any request. Prints "own password" if the admin has replaced the one that was made.

require '/wordpress/wp-load.php';
require_once ABSPATH . 'wp-admin/includes/plugin.php';

if ((int) get_option('db_version') !== $wp_db_version) {
    require_once ABSPATH . 'wp-admin/includes/upgrade.php';
    wp_upgrade();
}

if (is_plugin_active('blogzone/blogzone.php')) {
    // The last run may have been killed while it held the lock, and the zone is starting now too.
    Blogzone\Lock::release();
    if (Blogzone\Queue::count() > 0) {
        Blogzone\Sender::retry_in(2);
    }
} else {
    activate_plugin('blogzone/blogzone.php');
}
delete_transient('doing_cron');
blogzone_note_next_cron();

// A new credentials file resets the password.
$admin = get_user_by('login', getenv('ADMIN_USERNAME'));
$applied = get_option('embedded_password', ['source' => '']);
if ($admin && $applied['source'] !== wp_hash(getenv('ADMIN_PASSWORD'))) {
    wp_set_password(getenv('ADMIN_PASSWORD'), $admin->ID);
    $hash = get_userdata($admin->ID)->user_pass;
    update_option('embedded_password', ['source' => wp_hash(getenv('ADMIN_PASSWORD')), 'hash' => $hash]);
} elseif (!$admin || $applied['hash'] !== $admin->user_pass) {
    echo 'own password';
}
