<?php

defined('ABSPATH') || exit;

spl_autoload_register(function (string $class): void {
    if (preg_match('/^Blogzone\\\\(\w+)$/', $class, $match) && is_file(__DIR__ . "/src/$match[1].php")) {
        require __DIR__ . "/src/$match[1].php";
    }
});
