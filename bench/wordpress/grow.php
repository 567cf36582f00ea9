<?php
// Gives the WordPress in the current directory POSTS posts, with terms, authors, images and comments.
// The words are ARTICLE_HTML's, and every image is a link to the file in PHOTO. Each run makes the same site.
declare(strict_types=1);

require getcwd() . '/wp-load.php';

function pick(array $choices): mixed
{
    return $choices[mt_rand(0, count($choices) - 1)];
}

function block(string $name, string $html, array $attributes = []): string
{
    return get_comment_delimited_block_content("core/$name", $attributes, $html);
}

function add_image(int $number): int
{
    $file = wp_upload_dir('2026/01')['path'] . "/photo-$number.jpg";
    link(getenv('PHOTO'), $file);
    [$width, $height] = getimagesize($file);
    $id = wp_insert_attachment([
        'post_title' => "Photo $number",
        'post_mime_type' => 'image/jpeg',
        'meta_input' => ['_wp_attachment_image_alt' => "The view from hill $number"],
    ], $file);
    wp_update_attachment_metadata($id, compact('width', 'height') + ['file' => _wp_relative_upload_path($file), 'sizes' => []]);
    return $id;
}

/** @param string[] $sentences */
function body(array $sentences, int $number, int $image): string
{
    $blocks = [];
    for ($section = mt_rand(3, 6); $section > 0; $section--) {
        $blocks[] = block('heading', '<h2 class="wp-block-heading">' . wp_trim_words(pick($sentences), 5, '') . '</h2>');
        for ($paragraph = mt_rand(2, 3); $paragraph > 0; $paragraph--) {
            $blocks[] = block('paragraph', '<p>' . implode(' ', array_map(fn () => pick($sentences), range(1, 4))) . '</p>');
        }
    }
    $img = sprintf('<img src="%s" alt="" class="wp-image-%d"/>', wp_get_attachment_url($image), $image);
    $earlier = home_url('/post-' . mt_rand(1, $number) . '/');
    array_splice($blocks, 4, 0, [
        block('image', "<figure class=\"wp-block-image\">$img</figure>", ['id' => $image]),
        block('quote', '<blockquote class="wp-block-quote">' . block('paragraph', '<p>' . pick($sentences) . '</p>') . '</blockquote>'),
        block('paragraph', "<p>There is more in <a href=\"$earlier\">an earlier post</a>.</p>"),
    ]);
    return implode("\n\n", $blocks);
}

mt_srand(1);
kses_remove_filters();
remove_action('publish_post', '_publish_post_hook', 5);
wp_defer_term_counting(true);
$wpdb->query('START TRANSACTION');

preg_match_all('/[A-Z][a-z ,]{30,}\./', strip_tags(getenv('ARTICLE_HTML')), $found);
$categories = array_map(fn (int $n) => wp_insert_term("Topic $n", 'category')['term_id'], range(1, 12));
$tags = array_map(fn (int $n) => wp_insert_term("Label $n", 'post_tag')['term_id'], range(1, 100));
$authors = array_map(
    fn (int $n) => wp_insert_user(['user_login' => "writer-$n", 'display_name' => "Writer $n", 'user_pass' => wp_generate_password(), 'role' => 'author']),
    range(1, 5),
);

$total = (int) getenv('POSTS');
for ($number = 1; $number <= $total; $number++) {
    $date = gmdate('Y-m-d H:i:s', strtotime('2026-06-01 09:00 UTC') - ($total - $number) * 2 * DAY_IN_SECONDS);
    $image = add_image($number);
    $id = wp_insert_post(wp_slash([
        'post_status' => 'publish',
        'post_title' => wp_trim_words(pick($found[0]), 6, '') . " ($number)",
        'post_name' => "post-$number",
        'post_date' => $date,
        'post_author' => pick($authors),
        'post_content' => body($found[0], $number, $image),
        'post_category' => [pick($categories)],
        'tags_input' => [pick($tags), pick($tags), pick($tags)],
        'meta_input' => ['_thumbnail_id' => $image],
    ]));
    for ($left = $number % 3 ? 0 : mt_rand(1, 5); $left > 0; $left--) {
        wp_insert_comment(['comment_post_ID' => $id, 'comment_author' => "Reader $left", 'comment_content' => pick($found[0]), 'comment_date' => $date]);
    }
}
wp_defer_term_counting(false);
$wpdb->query('COMMIT');
