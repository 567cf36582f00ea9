// npm runs this as it packs the package, or installs it from a git URL. In a checkout, it builds dist/.
import { IS_CHECKOUT, load } from "./load.mjs";

const { _PACOTE_NO_PREPARE_: isGitInstall, npm_config_global, npm_config_install_links } = process.env;
// npm would link the command to its temporary clone, delete the clone, and report success.
if (isGitInstall && npm_config_global === "true" && npm_config_install_links !== "true") {
  console.error("To install Blogzone from a git URL, run: npm install --global --install-links <the URL>");
  process.exit(1);
}

if (IS_CHECKOUT) {
  const { installPackageAlone } = await import("../cli/local/install.mjs");
  const { supervise } = await import("../cli/local/supervise.mjs");
  const { exit } = await import("../cli/local/processes.mjs");
  await supervise(async () => {
    await installPackageAlone();
    await (await load("scripts/build-package")).buildPackage();
    await exit(0);
  });
}
