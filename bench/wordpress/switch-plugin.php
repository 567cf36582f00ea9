<?php
// Has the Blogzone plugin on and connected if the WordPress in the current directory holds it, and otherwise off.
declare(strict_types=1);

// No plugin is loaded, so none sends a webhook.
define('WP_INSTALLING', true);
require getcwd() . '/wp-load.php';

update_option('active_plugins', is_dir(WP_PLUGIN_DIR . '/blogzone') ? ['blogzone/blogzone.php'] : []);
update_option('blogzone_connected_to', BLOGZONE_SITE_URL);
