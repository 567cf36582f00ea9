import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Command, EXIT } from "../command";
import { runSite } from "../local/commands";
import { PACKAGE } from "../local/package";
import { supervise } from "../local/supervise.mjs";
import { LAUNCHER, requireProject } from "../project";

const help = `Usage: blogzone start [--mock] [--https]   build and serve the app, the blog and, without WP_BASE_URL, a WordPress
       blogzone dev [--mock] [--https]     the same, with hot reload
       blogzone build                      build the app, and the zone into blog/dist
       blogzone install                    install the packages of both
       blogzone plugin:zip                 write the WordPress plugin, for Upload Plugin

  --mock    read sample posts, with no WordPress
  --https   serve a local certificate`;

export const siteCommand = (name: string): Command => ({
  help,
  async run(args) {
    const layout = requireProject();
    const [launcher = "", installed = ""] = [LAUNCHER, "node_modules/blogzone"].map((each) => join(layout.blog, each));
    if (!existsSync(launcher))
      throw new Error(`There is no ${launcher}. To add the blog to an SPA, run: blogzone adopt`);
    // A site runs on its own copy of Blogzone, which may be of another release than this one.
    if (existsSync(installed) && realpathSync(installed) === PACKAGE)
      await supervise(() => runSite(layout, [name, ...args]));
    else await import(pathToFileURL(launcher).href);
    return Number(process.exitCode ?? EXIT.ok);
  },
});
