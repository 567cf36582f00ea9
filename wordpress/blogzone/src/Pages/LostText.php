<?php

namespace Blogzone;

use WP_Post;

/** Tells whether a page holds back text that was saved. That is what every access plugin does, however it does it. */
final class LostText
{
    /** A passage is looked for in pieces of so many bytes, since a filter may replace a word of it. */
    private const PIECE = 12;
    /** These hold text for a case that may not arise, such as a list with no results. */
    private const CONDITIONAL_BLOCKS = ['core/query', 'core/comments', 'core/more', 'core/navigation', 'core/terms-query'];
    /** WordPress itself hides a block that has one of these, or fills it from elsewhere. */
    private const NOT_AS_SAVED = ['blockVisibility' => true, 'bindings' => true];

    /** Without its tags, and with them: a shortcode may move its text to an attribute. */
    private string $shown;
    private int $found_at = 0;

    public function __construct(string $html)
    {
        $this->shown = Markup::letters_in($html) . ' ' . Markup::letters(Markup::without(['script', 'style'], $html));
    }

    public static function in(string $html, WP_Post $post): bool
    {
        $page = new self($html);
        [$plain, $fallback] = self::saved_html(parse_blocks(self::without_teaser($post->post_content)));
        [$lost, $all] = $page->measure($plain);
        // A plugin's block may draw other words than it saved, so those count only where nearly all are gone.
        [$lost_fallback, $all_fallback] = $page->measure($fallback);
        return $lost >= min(self::PIECE, max(1, $all / 4)) || ($all < self::PIECE && $lost_fallback > 0.8 * $all_fallback && $all_fallback > 8 * self::PIECE);
    }

    public function lacks(string $html): bool
    {
        return $this->measure($html)[0] > 0;
    }

    /** @return int[] The length of the passages that are lost, and of all. */
    private function measure(string $html): array
    {
        $text = Markup::without(['script', 'style', 'svg', 'template', 'noscript', 'iframe', 'object'], $html);
        // Tags, shortcodes, placeholders, smilies and URLs part the passages, and are not looked for.
        $passages = preg_split('~<!--.*?-->|<[a-z/][^>]*+>|\[[^\[\]]*+\]|\{[^{}]*+\}|%\w++%|:\w++:|https?://[^\s<]++|\n~is', $text) ?: [];
        [$lost, $all] = [0, 0];
        foreach (array_filter(array_map([Markup::class, 'letters'], $passages)) as $passage) {
            $all += strlen($passage);
            $lost += $this->is_lost($passage) ? strlen($passage) : 0;
        }
        return [$lost, $all];
    }

    /** Most of it is missing, or it is cut off. */
    private function is_lost(string $passage): bool
    {
        $found = implode('', array_map(fn (string $piece) => $this->has($piece) ? '+' : '-', str_split($passage, self::PIECE)));
        return 2 * substr_count($found, '-') > strlen($found) || preg_match('/---\+?$/', $found);
    }

    private function has(string $piece): bool
    {
        // Text mostly comes in its order, which keeps a long post quick.
        $at = strpos($this->shown, $piece, $this->found_at);
        $at = $at === false ? strpos($this->shown, $piece) : $at;
        $this->found_at = $at === false ? $this->found_at : $at;
        return $at !== false;
    }

    /** An editor may keep what comes before "more" for lists alone. */
    private static function without_teaser(string $content): string
    {
        $parts = preg_split('~<!--noteaser-->(\s*<!-- /wp:more -->)?~', $content, 2);
        return (string) end($parts);
    }

    /** @return string[] What WordPress prints as it was saved, and what blocks keep that plugins draw anew. */
    private static function saved_html(array $blocks): array
    {
        [$plain, $fallback] = ['', ''];
        foreach ($blocks as $block) {
            $name = (string) $block['blockName'];
            if (in_array($name, self::CONDITIONAL_BLOCKS, true) || array_intersect_key((array) ($block['attrs']['metadata'] ?? []), self::NOT_AS_SAVED)) {
                continue;
            }
            [$inner_plain, $inner_fallback] = self::saved_html($block['innerBlocks']);
            $is_drawn = Reading::is_plugins_dynamic_block($name);
            $plain .= "\n" . ($is_drawn ? '' : $block['innerHTML']) . $inner_plain;
            $fallback .= "\n" . ($is_drawn ? $block['innerHTML'] : '') . $inner_fallback;
        }
        return [$plain, $fallback];
    }
}
