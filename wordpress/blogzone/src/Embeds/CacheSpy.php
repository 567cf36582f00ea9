<?php

namespace Blogzone;

/**
 * Stands in front of the object cache, and reports each look-up. WordPress has no hook for get_post(), but it always
 * asks the cache first.
 */
final class CacheSpy
{
    private object $spied_cache;
    /** @var callable(string, int|string): void */
    private $spy_listener;

    /** @param callable(string, int|string): void $listener Gets the group and the key. */
    public static function start(callable $listener): void
    {
        $spy = new self();
        $spy->spied_cache = $GLOBALS['wp_object_cache'];
        $spy->spy_listener = $listener;
        $GLOBALS['wp_object_cache'] = $spy;
    }

    public static function stop(): void
    {
        if ($GLOBALS['wp_object_cache'] instanceof self) {
            $GLOBALS['wp_object_cache'] = $GLOBALS['wp_object_cache']->spied_cache;
        }
    }

    /** Untyped, like the cache's own. */
    public function get($key, $group = 'default', $force = false, &$found = null, ...$more)
    {
        ($this->spy_listener)((string) $group, $key);
        return $this->spied_cache->get($key, $group, $force, $found, ...$more);
    }

    public function __call(string $method, array $arguments)
    {
        return $this->spied_cache->$method(...$arguments);
    }

    public function __get(string $name)
    {
        return $this->spied_cache->$name;
    }

    public function __set(string $name, $value): void
    {
        $this->spied_cache->$name = $value;
    }

    public function __isset(string $name): bool
    {
        return isset($this->spied_cache->$name);
    }
}
