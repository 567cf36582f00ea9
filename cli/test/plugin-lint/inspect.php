<?php
// Compiles each PHP file in /source without running it, and lists the functions it calls that this PHP lacks.

$problems = [];
$foreign_calls = [];
$shorten = fn (string $path): string => substr($path, strlen('/source/'));

ini_set('html_errors', '0');

foreach (new RecursiveIteratorIterator(new RecursiveDirectoryIterator('/source')) as $path => $file) {
    if ($file->getExtension() !== 'php') {
        continue;
    }
    // The compiler prints its warnings and deprecations without calling an error handler.
    ob_start();
    try {
        opcache_compile_file($path);
    } catch (CompileError $error) {
        $problems[] = "{$shorten($path)}:{$error->getLine()}: {$error->getMessage()}";
    }
    foreach (array_filter(explode("\n", ob_get_clean())) as $message) {
        $problems[] = "{$shorten($path)}: $message";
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
// A fatal error in a file has set another exit code, but it is in the list.
exit(0);
