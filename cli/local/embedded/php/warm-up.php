<?php
// Loads the code that the zone's requests need, so that a new worker's first real one is quick.

require '/wordpress/wp-load.php';
rest_do_request(new WP_REST_Request('GET', '/wp/v2/posts'));
