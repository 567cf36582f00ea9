packages:
  - spa
  - blog
  - cli
  - testing
  - e2e
  - bench

# No package needs its install script, so none is run.
onlyBuiltDependencies: []
ignoredBuiltDependencies: [esbuild, fs-ext-extra-prebuilt, msw, sharp]

# The embedded WordPress runs on PHP 8.4, and the plugin is linted on 7.4 too. Each other build is 60 MB.
overrides:
  "@php-wasm/node>@php-wasm/node-5-2": "-"
  "@php-wasm/node>@php-wasm/node-8-0": "-"
  "@php-wasm/node>@php-wasm/node-8-1": "-"
  "@php-wasm/node>@php-wasm/node-8-2": "-"
  "@php-wasm/node>@php-wasm/node-8-3": "-"
  "@php-wasm/node>@php-wasm/node-8-5": "-"
