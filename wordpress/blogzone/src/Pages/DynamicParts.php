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
    /** @var array<array{callable(): string, string, string}> The same, and the source, of what may have dropped saved text. */
    private array $sources = [];
    private int $buffer = 0;

    /** @param callable(): bool $is_in_body */
    public function __construct(callable $is_in_body)
    {
        $note = function ($html, callable $draw, string $source) use ($is_in_body) {
            if (is_string($html) && $is_in_body()) {
                $this->html .= $html;
                $this->parts[] = [$draw, $html];
                $this->sources[] = [$draw, $html, $source];
            }
            return $html;
        };
        add_filter('do_shortcode_tag', fn ($html, $tag, $attributes, $match) => $note($html, fn () => do_shortcode($match[0]), $match[0]), PHP_INT_MAX, 4);
        add_filter('render_block', function ($html, $block) use ($note, $is_in_body) {
            $name = (string) ($block['blockName'] ?? '');
            $draw = fn () => render_block($block);
            if (Reading::is_plugins_dynamic_block($name)) {
                return $note($html, $draw, serialize_block($block));
            }
            if ($html === '' && $is_in_body()) {
                $this->sources[] = [$draw, '', serialize_block($block)];
            }
            return $html;
        }, PHP_INT_MAX, 2);
    }

    public function exist(): bool
    {
        return (bool) $this->parts;
    }

    /**
     * The source of the parts that leave saved text out for everyone, such as a module that is switched off or one that
     * keeps its settings between its tags. An access plugin's part asks who the visitor is.
     */
    public function left_out_for_all(string $body): string
    {
        $shown = new LostText($body);
        $is_for_all = fn (array $part): bool => $shown->lacks($part[2]) && !$shown->lacks($part[1]) && !self::asks_for_visitor($part[0]);
        return implode("\n", array_column(array_filter($this->sources, $is_for_all), 2));
    }

    private static function asks_for_visitor(callable $draw): bool
    {
        $visitor = wp_get_current_user();
        $has_asked = false;
        $note = function () use (&$has_asked): int {
            $has_asked = true;
            return 0;
        };
        // With no user known, WordPress runs this filter, and code that reads the global gets a warning.
        $GLOBALS['current_user'] = null;
        add_filter('determine_current_user', $note, PHP_INT_MAX);
        set_error_handler(fn (): bool => !$note(), E_WARNING | E_NOTICE);
        ob_start();
        try {
            $draw();
        } catch (Throwable $error) {
            $has_asked = true;
        }
        ob_end_clean();
        restore_error_handler();
        remove_filter('determine_current_user', $note, PHP_INT_MAX);
        $GLOBALS['current_user'] = $visitor;
        return $has_asked;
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
