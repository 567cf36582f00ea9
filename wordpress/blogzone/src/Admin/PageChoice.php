<?php

namespace Blogzone;

use WP_Post;

/** Shows editors which entries stay on WordPress and why, and lets them choose for each. */
final class PageChoice
{
    private const FIELD = 'blogzone_served_by';
    private const CHOICES = ['', 'blog', 'wordpress'];

    public static function register(): void
    {
        Notices::in_lists('blogzone_stays', function (WP_Post $post): ?array {
            $label = Verdicts::stays($post) ? __('Stays on WordPress', 'blogzone') : __('Members read it on WordPress', 'blogzone');
            return BlogUrl::of($post) && Verdicts::is_needed($post) ? [$label, self::explain($post)] : null;
        });
        // A meta box would make the block editor save twice, so that editor has a panel instead.
        add_action('add_meta_boxes', function ($type): void {
            if (in_array($type, Registry::types(), true)) {
                add_meta_box(self::FIELD, __('Blog', 'blogzone'), [self::class, 'in_classic_editor'], $type, 'side', 'default', ['__back_compat_meta_box' => true]);
            }
        });
        add_action('save_post', function ($id): void {
            if (isset($_POST[self::FIELD]) && wp_verify_nonce($_POST[self::FIELD . '_nonce'] ?? '', self::FIELD . $id) && current_user_can('edit_post', $id)) {
                self::save((int) $id, $_POST[self::FIELD]);
            }
        });
        add_action('rest_api_init', function (): void {
            register_rest_field(Registry::types(), self::FIELD, [
                'get_callback' => fn (array $item) => isset($item['id']) ? Verdicts::choice(get_post($item['id'])) : '',
                'update_callback' => fn ($choice, WP_Post $post) => self::save($post->ID, $choice),
                'schema' => ['type' => 'string', 'enum' => self::CHOICES, 'context' => ['edit']],
            ]);
        });
        add_action('enqueue_block_editor_assets', function (): void {
            $post = get_post();
            if ($post && BlogUrl::serves($post)) {
                wp_enqueue_script('blogzone-served-by', plugins_url('assets/served-by.js', PLUGIN_FILE), ['wp-components', 'wp-data', 'wp-edit-post', 'wp-element', 'wp-plugins'], VERSION, true);
                $words = ['field' => self::FIELD, 'title' => __('Blog', 'blogzone'), 'label' => self::label(), 'options' => self::options(), 'help' => self::explain($post)];
                wp_add_inline_script('blogzone-served-by', 'var blogzoneServedBy = ' . wp_json_encode($words, JSON_HEX_TAG) . ';', 'before');
            }
        });
    }

    /** @param mixed $choice */
    private static function save(int $post, $choice): void
    {
        if ($choice === '') {
            delete_post_meta($post, Verdicts::CHOICE_KEY);
        } elseif (in_array($choice, self::CHOICES, true)) {
            update_post_meta($post, Verdicts::CHOICE_KEY, $choice);
        }
    }

    public static function in_classic_editor(WP_Post $post): void
    {
        wp_nonce_field(self::FIELD . $post->ID, self::FIELD . '_nonce');
        printf('<p><label>%s<br><select name="%s">', esc_html(self::label()), esc_attr(self::FIELD));
        foreach (self::options() as ['value' => $value, 'label' => $label]) {
            printf('<option value="%s"%s>%s</option>', esc_attr($value), selected($value, Verdicts::choice($post), false), esc_html($label));
        }
        printf('</select></label></p><p class="description">%s</p>', esc_html(self::explain($post)));
    }

    public static function explain(WP_Post $post): string
    {
        $reasons = [
            'chosen' => __('It stays on WordPress, as was chosen here or in the site’s code.', 'blogzone'),
            'closed' => __('It stays on WordPress, because its page does not open for a visitor.', 'blogzone'),
            'restricted' => __('It stays on WordPress, because its page keeps some of its text from visitors.', 'blogzone'),
            'personal' => __('It stays on WordPress, because it differs from one visitor to another.', 'blogzone'),
            'uncacheable' => __('It stays on WordPress, because WordPress says that no cache may keep it.', 'blogzone'),
            'form' => __('It stays on WordPress, because it has a form that only WordPress can take.', 'blogzone'),
            'script' => __('It stays on WordPress, because a plugin’s script draws it.', 'blogzone'),
            'other' => __('It stays on WordPress, because WordPress shows something else at its address.', 'blogzone'),
            'redirect' => __('Its address redirects, on WordPress and on the blog.', 'blogzone'),
        ];
        $reason = Verdicts::reason($post);
        if ($reason) {
            return $reasons[$reason];
        }
        return Verdicts::is_needed($post)
            ? __('The blog shows what a visitor may read of it, and leads members to WordPress for the rest.', 'blogzone')
            : __('A page that only WordPress can run, such as a cart or a login, stays on WordPress by itself.', 'blogzone');
    }

    private static function label(): string
    {
        return __('Readers open this on', 'blogzone');
    }

    private static function options(): array
    {
        $labels = [__('Whichever suits the page', 'blogzone'), __('The blog', 'blogzone'), __('WordPress', 'blogzone')];
        return array_map(fn (string $value, string $label) => compact('value', 'label'), self::CHOICES, $labels);
    }
}
