<?php

namespace Blogzone;

/** What Languages needs of Polylang or WPML. An item is a WP_Post or a WP_Term. */
interface LanguagePlugin
{
    /** @return array<string, array{tag: string, name: string, home: string}> By code. */
    public function languages(): array;

    public function default_code(): string;

    public function current_code(): string;

    /** Empty where it has none, or where its type or taxonomy is not translated. */
    public function code_of(object $item): string;

    /** Zero where there is none. */
    public function translation(object $item, string $code): int;

    /** One of the site's options, such as its name, in a language. */
    public function option(string $name, string $code): string;

    /** The id of the menu at a location, or zero. */
    public function menu(string $location, string $code): int;

    /** Makes queries find one language, or all for an empty code, unless their arguments say otherwise. Returns the undo. */
    public function switch_to(string $code): callable;

    /** The arguments of a WP_Query for one type, narrowed to a language. */
    public function narrow_entries(array $arguments, string $code): array;

    /** The arguments of a WP_Term_Query, narrowed to a language. */
    public function narrow_terms(array $arguments, string $code): array;
}
