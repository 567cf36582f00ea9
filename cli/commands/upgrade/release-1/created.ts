// What is particular to a site from release 1's `create`. Its app stays a pnpm workspace, with theme/.
import { CONFIG_FILE } from "../../../../engine/config/site-config";
import type { LayoutOverrides } from "../../../local/layout";
import { LAUNCHER, ZONE_DIR } from "../../project";
import { withJson } from "../text";
import type { Upgrade } from "../upgrade";
import type { Copy } from "./copy";

const COMMAND = `node ${ZONE_DIR}/${LAUNCHER}`;
const MANUAL = `${ZONE_DIR}/node_modules/blogzone`;
const GONE = "blog|scripts|testing|e2e|bench";

/** With release 1's flags: the lockfile is kept to wherever it fits package.json. */
export const IN_WORKSPACE: LayoutOverrides["spa"] = {
  install:
    "pnpm install --prod=false --no-frozen-lockfile --prefer-offline --config.confirm-modules-purge=false --config.update-notifier=false",
};

const SCRIPTS: Record<string, string | undefined> = {
  start: `${COMMAND} start`,
  dev: `${COMMAND} dev`,
  "plugin:zip": `${COMMAND} plugin:zip`,
  test: `${COMMAND} build && tsc -p spa && vitest run --project unit --passWithNoTests`,
  bench: undefined,
};

export function planCreated(upgrade: Upgrade, copy: Copy): void {
  const edit = (name: string, change: (content: Buffer) => string): void => {
    const content = upgrade.read(name);
    if (content) upgrade.write(name, change(content));
  };
  const without = (pattern: string) => (content: Buffer) => content.toString().replace(RegExp(pattern, "gm"), "");

  edit("package.json", (content) =>
    withJson("package.json", content, ({ scripts = {} }) => {
      for (const [name, command] of Object.entries(SCRIPTS)) {
        if (scripts[name] === `node scripts/bootstrap.mjs ${name}`) Object.assign(scripts, { [name]: command });
      }
      for (const [name, command = ""] of Object.entries(scripts)) {
        if (!/bootstrap\.mjs (test|bench)/.test(command)) continue;
        upgrade.byHand.push(
          `package.json: "${name}" runs Blogzone's own tests or benchmark, which a site no longer has.`,
        );
      }
    }),
  );
  edit("pnpm-workspace.yaml", without(`^ *- *["']?(${GONE})["']? *\\r?\\n`));
  edit("pnpm-lock.yaml", without(`^  (${GONE}):\\r?\\n(    .*\\r?\\n)+\\r?\\n`));
  edit("README.md", (content) =>
    content
      .toString()
      .replace(/(?<=\]\()docs\/[\w-]+\.md/g, (page) => (copy.pristine.has(page) ? `${MANUAL}/${page}` : page))
      .replace(/^(\| change the name.*) \|/m, `$1 for the app, \`${ZONE_DIR}/${CONFIG_FILE}\` for the blog |`),
  );
  upgrade.advice.push(
    "npm test now builds both apps, checks the app's types and runs the tests that are left: yours, and those of spa/ and theme/.",
  );
}
