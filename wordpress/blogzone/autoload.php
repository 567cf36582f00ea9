<?php

defined('ABSPATH') || exit;

// All classes share one namespace. CONTRIBUTING.md says which folder may use which.
spl_autoload_register(function (string $class): void {
    static $files = [];
    if (strpos($class, 'Blogzone\\') !== 0) {
        return;
    }
    foreach ($files ? [] : array_diff(scandir(__DIR__ . '/src'), ['.', '..']) as $folder) {
        foreach (is_dir(__DIR__ . "/src/$folder") ? scandir(__DIR__ . "/src/$folder") : [] as $file) {
            $files['Blogzone\\' . basename($file, '.php')] = __DIR__ . "/src/$folder/$file";
        }
    }
    if (isset($files[$class])) {
        require $files[$class];
    }
});
