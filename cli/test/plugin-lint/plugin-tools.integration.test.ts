import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, expect, test } from "vitest";
import { layout } from "../../local/layout";
import { zipPlugin } from "../../local/plugin-zip";

const scratch = mkdtempSync(join(tmpdir(), "blogzone-plugin-"));
afterAll(() => rmSync(scratch, { recursive: true }));

test("the zip holds the plugin in one folder, as WordPress expects", () => {
  const files = unzipSync(readFileSync(zipPlugin(join(scratch, "plugin.zip"))));
  expect(Object.keys(files).filter((name) => !name.startsWith("blogzone/"))).toEqual([]);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([
      "blogzone/uninstall.php",
      "blogzone/src/Delivery/Queue.php",
      "blogzone/views/settings.php",
    ]),
  );
  const main = strFromU8(files["blogzone/blogzone.php"]);
  expect(main).toContain(`const VERSION = '${/Version: +(\S+)/.exec(main)[1]}'`);
});

test("the lint refuses what PHP 7.4, PHP 8.4 or WordPress 6.1 would, and a use against the order of folders", () => {
  const faults = {
    "syntax.php": "$a = $b?->c;",
    "deprecated.php": "function f(int $a = null) {}",
    "php.php": "fdiv(1, 2);",
    "wordpress.php": "wp_admin_notice('Hello'); add_action('init', 'f');",
    "src/Site/Low.php": "High::run();",
    "src/Admin/High.php": "Low::run();",
  };
  for (const folder of ["src/Site", "src/Admin"]) mkdirSync(join(scratch, folder), { recursive: true });
  for (const [name, code] of Object.entries(faults)) writeFileSync(join(scratch, name), `<?php ${code}`);
  const { status, stdout } = spawnSync("bash", [join(layout.root, "wordpress/lint.sh"), scratch], { encoding: "utf8" });
  expect(stdout.trim().split("\n").sort()).toEqual([
    expect.stringMatching(/^deprecated.php: .*nullable is deprecated.*\(PHP 8.4\)$/),
    "php.php:1: fdiv() is in neither PHP 7.4 nor WordPress",
    "src/Site/Low.php: it may not use src/Admin/High.php",
    expect.stringMatching(/^syntax.php:1: syntax error.*\(PHP 7.4\)$/),
    "wordpress.php:1: wp_admin_notice() needs WordPress 6.4",
  ]);
  expect(status).toBe(1);
});
