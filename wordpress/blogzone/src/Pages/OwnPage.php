<?php

namespace Blogzone;

use WP_Post;
use WP_Query;

/** What WordPress answers in this request, caught before it is sent, with the place of the entry's body in it. */
final class OwnPage
{
    public int $status = 200;
    public string $location = '';
    public string $html = '';
    /** Null where the page does not print the entry's content. */
    public ?string $body = null;
    /** WordPress ran a template for this entry, and for nothing else. */
    public bool $is_entry = false;
    public bool $has_template = false;
    /** No plugin put a template of its own in the theme's place. */
    public bool $has_themes_template = false;
    public bool $is_uncacheable = false;
    public bool $is_noindex = false;
    public bool $has_crashed = false;
    public DynamicParts $parts;
    public PageComments $comments;

    private int $id;
    /** An element round the body. Minifiers drop comments, and what makes an excerpt drops tags. */
    private string $mark;
    /** @var bool[] For each open run of the_content, whether it is of the body. */
    private array $runs = [];
    private bool $has_headers = false;

    /**
     * @param bool $compares Whether to find out if a signed-in visitor would get another body.
     * @param callable(self): void $then Runs as the request ends, and writes the reply.
     */
    public static function capture(int $id, bool $compares, callable $then): void
    {
        $page = new self($id);
        ob_start();
        $level = ob_get_level();
        // Late, so that our filter follows those that plugins add as the page begins.
        Hooks::listen('template_include', function ($template) use ($page): void {
            $page->has_template = true;
            $page->has_themes_template = strpos((string) $template, get_theme_root()) === 0 || strpos((string) $template, ABSPATH . WPINC) === 0;
            $page->is_entry = is_singular() && get_queried_object_id() === $page->id;
            $page->mark_body();
        }, PHP_INT_MAX);
        add_action('wp_footer', function () use ($page, $compares): void {
            if ($compares && !doing_action('shutdown') && !doing_filter('the_content')) {
                $page->read_headers();
                $page->parts->compare();
            }
        }, PHP_INT_MAX);
        add_action('shutdown', function () use ($page, $level, $then): void {
            $page->has_crashed = in_array(error_get_last()['type'] ?? 0, [E_ERROR, E_PARSE, E_COMPILE_ERROR, E_USER_ERROR], true);
            $page->read_headers();
            $page->parts->end_comparison();
            // A cache's own buffer may lie within ours.
            if (PageRequest::subject() !== null && !defined('DONOTCACHEPAGE')) {
                define('DONOTCACHEPAGE', true);
            }
            $page->read_output(self::output_from($level));
            $then($page);
        }, PHP_INT_MIN);
    }

    private function __construct(int $id)
    {
        $this->id = $id;
        $this->mark = 'blogzone-' . bin2hex(random_bytes(8));
        $this->parts = new DynamicParts(fn (): bool => in_array(true, $this->runs, true));
        $this->comments = new PageComments($id);
    }

    private function mark_body(): void
    {
        if (!$this->is_entry) {
            return;
        }
        Hooks::listen('the_content', function ($content): void {
            $this->runs[] = !$this->runs && get_the_ID() === $this->id && !doing_filter('get_the_excerpt') && !doing_action('wp_head')
                && in_array($content, [get_the_content(), get_post()->post_content], true);
        }, PHP_INT_MIN);
        add_filter('the_content', fn ($content) => array_pop($this->runs) ? "<$this->mark>$content</$this->mark>" : $content, PHP_INT_MAX);
    }

    private function read_headers(): void
    {
        if (!$this->has_headers) {
            $this->has_headers = true;
            $this->status = (int) http_response_code() ?: 200;
            $this->location = self::header('Location');
            $this->is_uncacheable = (defined('DONOTCACHEPAGE') && DONOTCACHEPAGE) || preg_match('/no-store|no-cache|private/i', self::header('Cache-Control'));
            $this->is_noindex = stripos(self::header('X-Robots-Tag'), 'noindex') !== false;
        }
    }

    private function read_output(string $output): void
    {
        $start = strpos($output, "<$this->mark>");
        $end = $start === false ? false : strpos($output, "</$this->mark>", $start);
        $unmarked = fn (string $html): string => str_replace(["<$this->mark>", "</$this->mark>"], '', $html);
        $this->html = $unmarked($output);
        $this->body = $end === false ? null : $unmarked(substr($output, $start, $end - $start));
        $this->is_noindex = $this->is_noindex || preg_match('/\b(noindex|none)\b/i', $this->head_value('meta', 'name', 'robots', 'content'));
    }

    /**
     * For a page that prints the body in a way of its own, or a front end that is switched off.
     *
     * @param bool $is_whole Whether the head and the styles are needed too.
     */
    public function render_bare(WP_Post $post, bool $is_whole): void
    {
        if (!did_action('wp_loaded')) {
            return;
        }
        $query = $GLOBALS['wp_query'] = $GLOBALS['wp_the_query'] = new WP_Query();
        $query->parse_query($post->post_type === 'page' ? ['page_id' => $post->ID] : ['p' => $post->ID, 'post_type' => $post->post_type]);
        $query->query_vars += ['update_post_term_cache' => false, 'update_post_meta_cache' => false];
        $query->posts = [$post];
        $query->post = $query->queried_object = $post;
        $query->queried_object_id = $post->ID;
        $query->post_count = $query->found_posts = 1;
        ob_start();
        $level = ob_get_level();
        the_post();
        $body = (string) apply_filters('the_content', get_the_content());
        if ($is_whole) {
            wp_head();
            echo '</head>';
            wp_footer();
        }
        $output = self::output_from($level);
        if ($is_whole) {
            [$this->status, $this->is_noindex, $this->is_uncacheable] = [200, false, false];
            $this->read_output($output);
        }
        $this->body = str_replace(["<$this->mark>", "</$this->mark>"], '', $body);
    }

    public function html_around_body(): string
    {
        return $this->body ? str_replace($this->body, '', $this->html) : $this->html;
    }

    /** What a reader sees of the page. */
    public function visible_html(): string
    {
        return Markup::without(['script', 'style', 'template'], substr($this->html, strlen($this->raw_head())));
    }

    /** The tags that search engines read, with the page's JSON-LD from wherever it stands. */
    public function head(bool $with_robots): string
    {
        $head = Markup::without(['script', 'style'], $this->raw_head());
        $is_robots = fn (string $tag): bool => strtolower(Markup::attribute($tag, 'name')) === 'robots';
        $metas = array_filter(Markup::tags('meta', $head), fn (string $tag) => !$is_robots($tag) || ($with_robots && !$this->is_noindex));
        $robots = $with_robots && $this->is_noindex ? ['<meta name="robots" content="noindex,' . esc_attr($this->other_robots()) . '">'] : [];
        $links = array_filter(Markup::tags('link', $head), fn (string $tag) => Markup::attribute($tag, 'rel') === 'canonical');
        $data = array_filter(Markup::elements('script', $this->html), fn (string $script) => Markup::attribute($script, 'type') === 'application/ld+json');
        return '<head>' . implode('', [...Markup::elements('title', $head), ...$metas, ...$robots, ...$links, ...$data]) . '</head>';
    }

    public function canonical(): string
    {
        return $this->head_value('link', 'rel', 'canonical', 'href');
    }

    public function shows_image_of(WP_Post $post): bool
    {
        $name = preg_replace('/(-scaled)?\.\w+$/', '', wp_basename((string) get_attached_file((int) get_post_thumbnail_id($post))));
        return $name !== '' && strpos(implode('', Markup::tags('img', $this->visible_html())), "/$name") !== false;
    }

    private function other_robots(): string
    {
        return (string) preg_replace('/\b(no)?index\b,?/i', '', $this->head_value('meta', 'name', 'robots', 'content'));
    }

    private function raw_head(): string
    {
        return substr($this->html, 0, (int) stripos($this->html, '</head>'));
    }

    private function head_value(string $element, string $key, string $name, string $value): string
    {
        $tags = array_filter(Markup::tags($element, $this->raw_head()), fn (string $tag) => strtolower(Markup::attribute($tag, $key)) === $name);
        return implode(',', array_unique(array_map(fn (string $tag) => Markup::attribute($tag, $value), $tags)));
    }

    private static function header(string $name): string
    {
        return trim(implode(',', preg_filter("/^$name:/i", '', headers_list())));
    }

    /** Other plugins' buffers run first, since they may change the page. */
    private static function output_from(int $level): string
    {
        for ($open = ob_get_level(); $open > $level; $open--) {
            ob_end_flush();
        }
        return ob_get_level() === $level ? (string) ob_get_clean() : '';
    }
}
