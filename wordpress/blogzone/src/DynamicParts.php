<?php

namespace Blogzone;

use Throwable;
use WP_User;

/** The shortcodes and plugins' blocks of a body: what they drew, and whether a signed-in visitor would get the same. */
final class DynamicParts
{
    private const MOST_COMPARED = 50;
    /** No site has this user, so no real account is touched. */
    private const NOBODY = 2147483647;

    /** All that they drew. */
    public string $html = '';
    public bool $differ_by_visitor = false;

    /** @var array<array{callable(): string, string}> How to draw each again, and what it drew. */
    private array $parts = [];
    private int $buffer = 0;

    /** @param callable(): bool $is_in_body */
    public function __construct(callable $is_in_body)
    {
        $note = function ($html, callable $draw) use ($is_in_body) {
            if (is_string($html) && $is_in_body()) {
                $this->html .= $html;
                $this->parts[] = [$draw, $html];
            }
            return $html;
        };
        add_filter('do_shortcode_tag', fn ($html, $tag, $attributes, $match) => $note($html, fn () => do_shortcode($match[0])), PHP_INT_MAX, 4);
        add_filter('render_block', function ($html, $block) use ($note) {
            $name = (string) ($block['blockName'] ?? '');
            return $name === 'core/loginout' || LostText::is_plugins_dynamic_block($name) ? $note($html, fn () => render_block($block)) : $html;
        }, PHP_INT_MAX, 2);
    }

    public function exist(): bool
    {
        return (bool) $this->parts;
    }

    /** Runs once the page is made, so that nothing it does can change the page. */
    public function compare(): void
    {
        if (!$this->parts || is_user_logged_in()) {
            return;
        }
        $visitor = wp_get_current_user();
        $names = ['user_login', 'user_nicename', 'display_name', 'user_email', 'user_url', 'user_pass', 'user_registered'];
        $member = new WP_User((object) (['ID' => self::NOBODY] + array_fill_keys($names, '')));
        $member->allcaps = ['read' => true];
        $as = function (WP_User $user, callable $draw): string {
            $GLOBALS['current_user'] = $user;
            return Markup::letters_in((string) $draw());
        };
        ob_start();
        $this->buffer = ob_get_level();
        // Code that looks the user up warns, throws or exits, and so shows that it cares who they are.
        set_error_handler(fn (): bool => true);
        $this->differ_by_visitor = true;
        try {
            $differs = false;
            foreach (array_slice($this->parts, 0, self::MOST_COMPARED) as [$draw, $html]) {
                $first = Markup::letters_in($html);
                // A counter or a random pick also changes between two visits of one visitor.
                $differs = $differs || ($as($member, $draw) !== $first && $as($visitor, $draw) === $first);
            }
            $this->differ_by_visitor = $differs;
        } catch (Throwable $error) {
            $this->differ_by_visitor = $GLOBALS['current_user'] === $member;
        }
        $GLOBALS['current_user'] = $visitor;
        $this->end_comparison();
    }

    /** Also for a comparison that ended the request. */
    public function end_comparison(): void
    {
        if ($this->buffer) {
            restore_error_handler();
            for ($open = ob_get_level(); $open >= $this->buffer; $open--) {
                ob_end_clean();
            }
            $this->buffer = 0;
        }
    }
}
