<?php
// Compiles each PHP file in /source without running it, and lists the functions it calls that this PHP lacks.

$problems = [];
$foreign_calls = [];
$shorten = fn (string $path): string => substr($path, strlen('/source/'));

// Deprecations count too.
set_error_handler(function (int $level, string $message, string $path, int $line) use (&$problems, $shorten): void {
    $problems[] = "{$shorten($path)}:$line: $message";
});

foreach (new RecursiveIteratorIterator(new RecursiveDirectoryIterator('/source')) as $path => $file) {
    if ($file->getExtension() !== 'php') {
        continue;
    }
    try {
        opcache_compile_file($path);
    } catch (CompileError $error) {
        $problems[] = "{$shorten($path)}:{$error->getLine()}: {$error->getMessage()}";
    }
    $source = file_get_contents($path);
    $tokens = array_values(array_filter(token_get_all($source), fn ($token) => $token[0] !== T_WHITESPACE));
    foreach ($tokens as $i => $token) {
        $is_call = $token[0] === T_STRING && ($tokens[$i + 1] ?? '') === '('
            && !in_array($tokens[$i - 1][0], [T_FUNCTION, T_NEW, T_OBJECT_OPERATOR, T_DOUBLE_COLON], true);
        if ($is_call && !function_exists($token[1]) && strpos($source, "function_exists('$token[1]')") === false) {
            $foreign_calls[$token[1]] = "{$shorten($path)}:$token[2]";
        }
    }
}

echo json_encode(['problems' => $problems, 'foreignCalls' => (object) $foreign_calls]);
