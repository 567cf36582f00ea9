<?php
/**
 * Plugin Name:       Blogzone
 * Description:       Previews, links and instant publishing for a blog that Blogzone serves at /blog on your main domain.
 * Version:           0.5.0
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           MIT
 * Text Domain:       blogzone
 * Network:           true
 * Update URI:        false
 */

namespace Blogzone;

defined('ABSPATH') || exit;

const VERSION = '0.5.0';
/** A zone and a plugin fit if they have the same. */
const PROTOCOL = 2;
const PLUGIN_FILE = __FILE__;

require_once __DIR__ . '/autoload.php';

// Before any plugin can ask who is signed in.
Visitor::ignore_host_login();
PageRequest::intercept();
if (PageRequest::subject() !== null) {
    RuleWatcher::learn();
}

register_activation_hook(__FILE__, [Changes::class, 'after_activation']);
register_deactivation_hook(__FILE__, [Uninstall::class, 'stop_jobs']);

add_action('plugins_loaded', function (): void {
    Queue::create();
    Changes::register();
    SettingsPage::register();
    Notices::register();
    SiteFacts::register();
    RestLanguages::register();
    Menu::register();
    Fields::register();
    OldSlugs::register();
    Probe::register();
    ReaderComments::register();
    Yoast::register();
    SeoPlugins::register();
    CoAuthors::register();
    Visitor::register();
    Embeds::register();
    FeaturedImage::register();
    SiteHealth::register();
    // In a network, a site with no blog may switch to one that has.
    if (Settings::is_complete() || is_multisite()) {
        Verdicts::register();
        PostWatcher::register();
        SiteWatcher::register();
        MediaWatcher::register();
        FactsWatcher::register();
        RedirectWatcher::register();
        CoAuthors::watch();
        EmbedWatcher::register();
    }
    if (!Settings::is_complete()) {
        return;
    }
    RestAddress::register();
    RuleWatcher::register();
    LiveRedirects::register();
    Sender::register();
    EditorNotice::register();
    PreviewEndpoint::register();
    // Nobody is sent to the site before it has answered a webhook.
    if (Settings::is_connected()) {
        PreviewLink::register();
        AdminLinks::register();
        FrontEnd::register();
        RegistryRefresh::register();
        Warnings::register();
        PageChoice::register();
    }
});
