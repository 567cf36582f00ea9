packages:
  - spa
  - blog
  - cli
  - testing
  - e2e
  - bench

# No package needs its install script, and our own `prepare` is for packing alone.
ignoreScripts: true

overrides:
  # package.json cannot say this, since npm reads it too, to install from a git URL.
  "@blogzone/testing": "workspace:*"
  # The embedded WordPress runs on PHP 8.4, and the plugin is linted on 7.4 too. Each other build is 60 MB.
  "@php-wasm/node>@php-wasm/node-5-2": "-"
  "@php-wasm/node>@php-wasm/node-8-0": "-"
  "@php-wasm/node>@php-wasm/node-8-1": "-"
  "@php-wasm/node>@php-wasm/node-8-2": "-"
  "@php-wasm/node>@php-wasm/node-8-3": "-"
  "@php-wasm/node>@php-wasm/node-8-5": "-"
