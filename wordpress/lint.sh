#!/usr/bin/env bash
# Compiles the plugin on PHP 7.4 and 8.4, and checks that each function it calls is in PHP 7.4 or WordPress 6.1.
# Usage: wordpress/lint.sh [absolute path of a folder]
set -euo pipefail
cd "$(dirname "$0")/.."
exec node --import tsx cli/test/plugin-lint/lint.ts "${1:-wordpress/blogzone}"
