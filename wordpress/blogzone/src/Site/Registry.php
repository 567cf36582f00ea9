<?php

namespace Blogzone;

/** The post types and taxonomies that the blog serves, and where, as the zone last said. RegistryRefresh asks it. */
final class Registry
{
    private const OPTION = 'blogzone_registry';
    private const BUILT_IN = [
        'types' => ['post' => '', 'page' => ''],
        'taxonomies' => ['category' => 'category', 'post_tag' => 'tag'],
        'frontPage' => 'wordpress',
    ];

    /** @return string[] */
    public static function types(): array
    {
        return array_keys(self::type_paths());
    }

    /** @return string[] */
    public static function taxonomies(): array
    {
        return array_keys(self::taxonomy_paths());
    }

    /** @return array<string, string> By name. Posts and pages have an empty one. */
    public static function type_paths(): array
    {
        return self::stored()['types'];
    }

    /** @return array<string, string> By name. */
    public static function taxonomy_paths(): array
    {
        return self::stored()['taxonomies'];
    }

    public static function allows_front_page(): bool
    {
        return self::stored()['frontPage'] !== 'posts';
    }

    /** The zone's reply in the shape that is stored, or null if it is not a registry. */
    public static function parse(array $reply): ?array
    {
        $registry = self::BUILT_IN;
        foreach (['types', 'taxonomies'] as $kinds) {
            if (!is_array($reply[$kinds] ?? null)) {
                return null;
            }
            foreach ($reply[$kinds] as $name => $kind) {
                if (!is_string($kind['path'] ?? null) || strlen($kind['path']) > 200 || sanitize_key($name) !== $name) {
                    return null;
                }
                $registry[$kinds][$name] = $kind['path'];
            }
        }
        $registry['frontPage'] = ($reply['frontPage'] ?? '') === 'posts' ? 'posts' : 'wordpress';
        return $registry;
    }

    /** Says whether it is new. */
    public static function learn(array $registry): bool
    {
        return $registry !== self::stored() && update_option(self::OPTION, $registry, true);
    }

    private static function stored(): array
    {
        return get_option(self::OPTION) ?: self::BUILT_IN;
    }
}
