<?php

namespace Blogzone;

/** Reads a finished page. WordPress 6.1 has no HTML parser, and PHP's is an extension that a host may lack. */
final class Markup
{
    /** @return string[] The start tags of a name. */
    public static function tags(string $name, string $html): array
    {
        preg_match_all("~<$name(?=[\s/>])(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>~i", $html, $found);
        return $found[0];
    }

    /** @return string[] Whole elements, of a kind that does not nest. */
    public static function elements(string $name, string $html): array
    {
        preg_match_all(self::pattern($name), $html, $found);
        return $found[0];
    }

    /** @param string[] $names */
    public static function without(array $names, string $html): string
    {
        return preg_replace(self::pattern(implode('|', $names)), ' ', $html) ?? $html;
    }

    /** Of the first tag in `$html`. */
    public static function attribute(string $html, string $name): string
    {
        preg_match("~^<(?:[^>\"']|\"[^\"]*+\"|'[^']*+')*?\s$name\s*=\s*(?|\"([^\"]*+)|'([^']*+)|([^\s>]++))~i", $html, $found);
        return html_entity_decode($found[1] ?? '', ENT_QUOTES | ENT_HTML5, 'UTF-8');
    }

    /** Only the letters, since filters change a text's quotes, dashes, spaces and capitals. */
    public static function letters(string $text): string
    {
        $decoded = html_entity_decode($text, ENT_QUOTES | ENT_HTML5, 'UTF-8');
        // A code block's entities may have been encoded again.
        $letters = preg_replace('/&#?\w+;|\P{L}/u', '', $decoded) ?? preg_replace('/[^a-z\x80-\xff]/i', '', $decoded);
        return strtolower($letters);
    }

    public static function letters_in(string $html): string
    {
        return self::letters((string) preg_replace('/<[a-z\/!][^>]*+>/i', '', self::without(['script', 'style'], $html)));
    }

    private static function pattern(string $names): string
    {
        return "~<($names)(?=[\s>])[^<]*+(?:<(?!/\\1\b)[^<]*+)*+</\\1\s*>~i";
    }
}
