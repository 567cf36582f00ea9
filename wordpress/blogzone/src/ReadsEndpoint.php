<?php

namespace Blogzone;

use WP_Error;
use WP_REST_Request;

/** GET blogzone/v1/reads?reads=…: several reads of wp/v2 in one request, each with the rights of the caller. */
final class ReadsEndpoint
{
    private const MAX_READS = 20;
    private const MAX_AGE = 300;

    public static function register(): void
    {
        add_action('rest_api_init', fn () => register_rest_route('blogzone/v1', '/reads', [
            'callback' => [self::class, 'answer'],
            'permission_callback' => [self::class, 'check_signature'],
            'args' => ['reads' => ['type' => 'string', 'required' => true]],
        ]));
    }

    /**
     * For the zone alone: a firewall that closes a route by its URL does not see these reads.
     *
     * @return true|WP_Error
     */
    public static function check_signature(WP_REST_Request $request)
    {
        [$time, $signature] = explode(' ', $request->get_header('x-blogzone-reads') . ' ');
        $is_signed = hash_equals(Settings::sign("reads.$time.{$request['reads']}"), $signature);
        return $is_signed && abs(time() - (int) $time) <= self::MAX_AGE
            ? true
            : new WP_Error('blogzone_signature_invalid', __('The signature is wrong or too old.', 'blogzone'), ['status' => 403]);
    }

    /** @return array|WP_Error */
    public static function answer(WP_REST_Request $request)
    {
        $reads = explode(' ', $request['reads']);
        if (count($reads) > self::MAX_READS || preg_grep('~^wp/v2/~', $reads, PREG_GREP_INVERT)) {
            return new WP_Error('blogzone_reads_invalid', __('Give at most 20 routes of wp/v2.', 'blogzone'), ['status' => 400]);
        }
        return ['replies' => array_map([self::class, 'read'], $reads)];
    }

    private static function read(string $read): array
    {
        [$route, $query] = explode('?', "$read?");
        wp_parse_str($query, $params);
        $request = new WP_REST_Request('GET', "/$route");
        $request->set_query_params($params);
        $server = rest_get_server();
        // This filter applies _fields.
        $response = apply_filters('rest_post_dispatch', rest_do_request($request), $server, $request);
        $embed = isset($params['_embed']) ? rest_parse_embed_param($params['_embed']) : false;
        return ['status' => $response->get_status(), 'body' => $server->response_to_data($response, $embed)];
    }
}
