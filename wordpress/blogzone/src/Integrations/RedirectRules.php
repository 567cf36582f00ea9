<?php

namespace Blogzone;

use RankMath\Helper;
use RankMath\Redirections\DB;
use Red_Item;

/** Reads the rules of Redirection, Rank Math and Yoast Premium, without a visit to the front end. */
final class RedirectRules
{
    private const MOST_RULES = 100000;

    /** @var array{exact: array<string, array[]>, other: array[]}|null */
    private static ?array $rank_math = null;

    /**
     * @param string $path From the host's root, decoded, with no slash at its end.
     * @return array{status: int, location: string}|null The location is empty where the status is an error.
     */
    public static function find(string $path): ?array
    {
        return self::in_redirection($path) ?? self::in_yoast($path) ?? self::in_rank_math($path);
    }

    /** Rules that depend on the visitor, such as on a cookie or a referrer, cannot hold on a cached page. */
    private static function in_redirection(string $path): ?array
    {
        if (!class_exists(Red_Item::class) || (function_exists('red_is_disabled') && red_is_disabled())) {
            return null;
        }
        // It would log each match as a visit.
        remove_all_actions('redirection_visit');
        foreach (Red_Item::get_for_url($path) as $rule) {
            $action = $rule->is_dynamic() ? false : ($rule->get_match("$path/") ?: $rule->get_match($path));
            if ($action) {
                $answers = in_array($rule->get_action_type(), ['url', 'error'], true);
                return $answers ? ['status' => $rule->get_action_code(), 'location' => (string) $action->get_target()] : null;
            }
        }
        return null;
    }

    private static function in_yoast(string $path): ?array
    {
        if (!defined('WPSEO_PREMIUM_FILE')) {
            return null;
        }
        $plain = (array) get_option('wpseo-premium-redirects-export-plain', []);
        $rule = $plain[self::below_home($path)] ?? $plain[trim($path, '/')] ?? null;
        foreach ($rule ? [] : (array) get_option('wpseo-premium-redirects-export-regex', []) as $pattern => $candidate) {
            $regex = '`' . str_replace('`', '\`', (string) $pattern) . '`';
            if (@preg_match($regex, "$path/", $groups) || @preg_match($regex, $path, $groups)) {
                $url = preg_replace_callback('/\$(\d+)/', fn (array $group) => $groups[$group[1]] ?? '', $candidate['url']);
                $rule = ['url' => $url] + $candidate;
                break;
            }
        }
        if (!$rule) {
            return null;
        }
        // It stores a target on the site without the slash that begins it.
        $is_absolute = $rule['url'] === '' || preg_match('~^https?://~i', $rule['url']);
        return ['status' => (int) $rule['type'], 'location' => $is_absolute ? $rule['url'] : home_url($rule['url'])];
    }

    private static function in_rank_math(string $path): ?array
    {
        if (!class_exists(DB::class) || !Helper::is_module_active('redirections')) {
            return null;
        }
        $uri = self::below_home($path);
        self::$rank_math ??= self::read_rank_math();
        foreach ([...self::$rank_math['exact'][strtolower($uri)] ?? [], ...self::$rank_math['other']] as [$source, $rule]) {
            if (DB::compare_sources([$source], $uri)) {
                $location = $source['comparison'] === 'regex' && $rule['url_to'] !== ''
                    ? preg_replace(DB::get_clean_pattern($source['pattern'], 'regex'), $rule['url_to'], $uri)
                    : $rule['url_to'];
                return ['status' => (int) $rule['header_code'], 'location' => (string) $location];
            }
        }
        return null;
    }

    /** Its own lookup reads every rule again for each path, which a sitemap cannot afford. */
    private static function read_rank_math(): array
    {
        $sources = ['exact' => [], 'other' => []];
        foreach (DB::get_redirections(['status' => 'active', 'limit' => self::MOST_RULES])['redirections'] as $rule) {
            foreach (array_filter((array) maybe_unserialize($rule['sources']), 'is_array') as $source) {
                if ($source['comparison'] === 'exact') {
                    $sources['exact'][strtolower(trim($source['pattern'], '/'))][] = [$source, $rule];
                } else {
                    $sources['other'][] = [$source, $rule];
                }
            }
        }
        return $sources;
    }

    private static function below_home(string $path): string
    {
        $home = trailingslashit((string) wp_parse_url(get_option('home'), PHP_URL_PATH));
        return trim(strpos("$path/", $home) === 0 ? (string) substr($path, strlen($home)) : $path, '/');
    }
}
