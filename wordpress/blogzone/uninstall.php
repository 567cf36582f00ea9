<?php

defined('WP_UNINSTALL_PLUGIN') || exit;

require_once __DIR__ . '/autoload.php';

if (is_multisite()) {
    foreach (get_sites(['fields' => 'ids', 'number' => 0]) as $blogzone_site) {
        switch_to_blog($blogzone_site);
        Blogzone\Uninstall::erase();
        restore_current_blog();
    }
} else {
    Blogzone\Uninstall::erase();
}
