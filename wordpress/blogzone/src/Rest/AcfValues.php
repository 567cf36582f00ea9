<?php

namespace Blogzone;

use WP_Post;
use WP_Term;

/**
 * Turns ACF's values in REST, where a picture or a related post is an id, into those of blogzone_fields.
 * A picture, a link and rich text are objects that name their kind under "blogzone": see engine/wordpress/plugins/fields.ts.
 */
final class AcfValues
{
    /** The zone takes no more of a list. */
    private const MAX_ITEMS = 100;

    public static function resolve(array $values, WP_Post $post): array
    {
        if (!$values || !function_exists('acf_get_field_groups') || !function_exists('acf_get_fields')) {
            return [];
        }
        $groups = array_filter(acf_get_field_groups(['post_id' => $post->ID]), fn (array $group) => !empty($group['show_in_rest']));
        return self::row($values, array_merge([], ...array_map('acf_get_fields', array_values($groups))));
    }

    private static function row(array $values, array $fields): array
    {
        $row = [];
        foreach ($fields as $field) {
            $name = $field['_name'] ?? $field['name'];
            $value = $values[$field['name']] ?? $values[$name] ?? null;
            if ($value !== null && $value !== '') {
                $row[isset($values[$field['name']]) ? $field['name'] : $name] = self::value($value, $field);
            }
        }
        return $row;
    }

    /**
     * @param mixed $value
     * @return mixed
     */
    private static function value($value, array $field)
    {
        switch ($field['type']) {
            case 'image':
            case 'gallery':
                return self::each($value, fn ($id) => self::picture((int) $id));
            case 'file':
                return self::link(get_the_title((int) $value), wp_get_attachment_url((int) $value) ?: null);
            case 'link':
                return is_array($value) ? self::link((string) ($value['title'] ?? ''), TypedLink::moved((string) ($value['url'] ?? ''))) : null;
            case 'url':
                return is_string($value) ? TypedLink::moved($value) : null;
            case 'post_object':
            case 'relationship':
            case 'page_link':
                return self::each($value, fn ($id) => is_numeric($id) ? self::entry((int) $id) : self::link('', TypedLink::moved((string) $id)));
            case 'taxonomy':
                return self::each($value, fn ($id) => self::term((int) $id));
            case 'user':
                return self::each($value, fn ($id) => self::author((int) $id));
            case 'wysiwyg':
                return is_string($value) ? ['blogzone' => 'html', 'html' => apply_filters('acf_the_content', $value)] : null;
            case 'date_picker':
                return is_string($value) ? preg_replace('/^(\d{4})(\d\d)(\d\d)$/', '$1-$2-$3', $value) : null;
            case 'group':
            case 'clone':
                return self::row((array) $value, $field['sub_fields'] ?? []);
            case 'repeater':
                return self::each($value ?: [], fn ($row) => self::row((array) $row, $field['sub_fields'] ?? []));
            case 'flexible_content':
                $layouts = array_column($field['layouts'] ?? [], 'sub_fields', 'name');
                return self::each($value ?: [], function ($row) use ($layouts): array {
                    $name = $row['acf_fc_layout'] ?? '';
                    return ['acf_fc_layout' => $name] + self::row((array) $row, $layouts[$name] ?? []);
                });
            case 'password':
                return null;
            default:
                return $value;
        }
    }

    /**
     * @param mixed $value One, or a list.
     * @return mixed
     */
    private static function each($value, callable $resolve)
    {
        return is_array($value) ? array_values(array_filter(array_map($resolve, array_slice($value, 0, self::MAX_ITEMS)))) : $resolve($value);
    }

    private static function picture(int $id): ?array
    {
        $url = $id && get_post_status($id) !== 'trash' ? wp_get_attachment_url($id) : false;
        $size = wp_array_slice_assoc(wp_get_attachment_metadata($id) ?: [], ['width', 'height']);
        $alt = (string) get_post_meta($id, '_wp_attachment_image_alt', true);
        return $url ? ['blogzone' => 'image', 'id' => $id, 'url' => $url, 'alt' => $alt] + $size : null;
    }

    private static function entry(int $id): ?array
    {
        $post = $id ? get_post($id) : null;
        if (!$post instanceof WP_Post || !is_post_publicly_viewable($post)) {
            return null;
        }
        $link = self::link($post->post_title, BlogUrl::of($post) ?? get_permalink($post));
        return $link ? $link + ['id' => $id] : null;
    }

    private static function term(int $id): ?array
    {
        $term = get_term($id);
        return $term instanceof WP_Term && is_taxonomy_viewable($term->taxonomy)
            ? self::link($term->name, BlogUrl::of($term) ?? get_term_link($term))
            : null;
    }

    /** REST shows only those who have published. */
    private static function author(int $id): ?array
    {
        $user = count_user_posts($id, Registry::types(), true) ? get_userdata($id) : false;
        return $user ? self::link($user->display_name, BlogUrl::of($user)) : null;
    }

    /** @param string|mixed $url */
    private static function link(string $title, $url): ?array
    {
        return is_string($url) && $url !== '' ? ['blogzone' => 'link', 'title' => $title, 'url' => TypedLink::href($url)] : null;
    }
}
