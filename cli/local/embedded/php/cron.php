<?php
// Runs the jobs that are due. wp-cron.php ends the request itself.

register_shutdown_function(function (): void {
    // After WordPress's own shutdown, and from the database: another worker may have scheduled a job meanwhile.
    register_shutdown_function(function (): void {
        wp_cache_flush();
        blogzone_note_next_cron();
    });
});
require '/wordpress/wp-cron.php';
