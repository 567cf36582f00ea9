<?php

defined('WP_UNINSTALL_PLUGIN') || exit;

require_once __DIR__ . '/autoload.php';

Blogzone\Network::on_sites(is_multisite(), [Blogzone\Uninstall::class, 'erase']);
