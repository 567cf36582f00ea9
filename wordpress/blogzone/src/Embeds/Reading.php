<?php

namespace Blogzone;

use WP_Block_Type_Registry;
use WP_Query;

/** Notes what WordPress reads between start() and stop(). */
final class Reading
{
    private const SOURCE_OF_GROUP = ['comment' => 'comments', 'users' => 'users'];

    /** @var array<int, true> Of any type. */
    public array $posts = [];
    /** @var array<string, true> The types that were queried, or "any". */
    public array $lists = [];
    /** @var array<string, true> "comments", "terms" and "users". */
    public array $sources = [];
    /** @var array<string, true> Such as "option opening_hours" and "table wp_prices". */
    public array $settings = [];

    /** Every render reads options. They count only once a shortcode or another plugin's block has run. */
    private bool $ran_other_code = false;
    /** @var callable[] */
    private array $stops = [];

    public function start(): void
    {
        CacheSpy::start(function (string $group, $key): void {
            if (($group === 'posts' || $group === 'post_meta') && is_numeric($key)) {
                $this->posts[(int) $key] = true;
            } elseif (isset(self::SOURCE_OF_GROUP[$group])) {
                $this->sources[self::SOURCE_OF_GROUP[$group]] = true;
            }
        });
        $this->listen('pre_get_posts', function (WP_Query $query): void {
            $this->lists += array_fill_keys((array) ($query->get('post_type') ?: 'any'), true);
        });
        $this->listen('getarchives_where', fn ($where, $options) => $this->lists[$options['post_type']] = true);
        // A list that is empty now reads no item.
        $this->listen('pre_get_comments', fn () => $this->sources['comments'] = true);
        $this->listen('pre_get_terms', fn ($query) => $this->note_terms((array) $query->query_vars['taxonomy']));
        $this->listen('get_term', fn ($term, $taxonomy) => $this->note_terms([$taxonomy]));
        $this->listen('pre_do_shortcode_tag', fn () => $this->ran_other_code = true);
        $this->listen('render_block_data', fn ($block) => self::is_plugins_dynamic_block((string) ($block['blockName'] ?? '')) && $this->ran_other_code = true);
        $this->listen('pre_option', fn ($value, $name) => $this->note_option((string) $name));
        $this->listen('query', fn ($sql) => $this->note_sql((string) $sql));
    }

    public function stop(): void
    {
        CacheSpy::stop();
        array_map('call_user_func', array_splice($this->stops, 0));
    }

    private function listen(string $hook, callable $listener): void
    {
        $this->stops[] = Hooks::listen($hook, $listener, PHP_INT_MAX);
    }

    /** WordPress and plugins keep their own books in taxonomies that are not public. */
    private function note_terms(array $taxonomies): void
    {
        if (array_intersect($taxonomies, get_taxonomies(['public' => true]))) {
            $this->sources['terms'] = true;
        }
    }

    private function note_option(string $name): void
    {
        if ($this->ran_other_code && !preg_match('/^(cron$|blogzone_|_(site_)?transient_)/', $name)) {
            $this->settings["option $name"] = true;
        }
    }

    private function note_sql(string $sql): void
    {
        preg_match_all("/post_type\s*=\s*'([\w-]+)'/", $sql, $types);
        $this->lists += array_fill_keys($types[1], true);
        foreach ($this->ran_other_code ? Tables::read_by($sql) : [] as $table) {
            $this->settings["table $table"] = true;
        }
    }

    public static function is_plugins_dynamic_block(string $name): bool
    {
        $type = strpos($name, 'core/') === 0 ? null : WP_Block_Type_Registry::get_instance()->get_registered($name);
        return $type && $type->is_dynamic();
    }
}
