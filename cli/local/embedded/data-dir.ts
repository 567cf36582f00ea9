import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { PACKAGE } from "../package";
import type { WordPressFiles } from "./files";
import { readJson, writeJson } from "./json-file";

const PLUGIN = join(PACKAGE, "wordpress/blogzone");
const MU_PLUGIN = join(PACKAGE, "cli/local/embedded/php/mu-plugin.php");
const THEME = "themes/twentytwentyfive";

export interface Credentials {
  username: string;
  password: string;
  salt: string;
}

/** Everything that belongs to one embedded site. Only `content` is served; PHP sees `root` as /data. */
export class DataDir {
  readonly content: string;
  readonly database: string;
  readonly addressesFile: string;
  readonly nextCronFile: string;

  constructor(readonly root: string) {
    this.content = join(root, "wp-content");
    this.database = join(root, "database");
    this.addressesFile = join(root, "addresses.json");
    this.nextCronFile = join(root, "next-cron");
    mkdirSync(root, { recursive: true, mode: 0o700 });
  }

  isInstalled(): boolean {
    return existsSync(this.database);
  }

  credentials(): Credentials {
    const file = join(this.root, "credentials.json");
    const kept = readJson<Credentials>(file);
    if (kept) return kept;
    const random = (bytes: number) => randomBytes(bytes).toString("hex");
    const made = { username: "admin", password: random(12), salt: random(32) };
    writeJson(file, made);
    return made;
  }

  /** Plugins are copied, not mounted: "Delete" in the admin must not reach the project's source. */
  async layOut({ core, sqlitePlugin }: WordPressFiles): Promise<void> {
    const copy = (from: string, to: string) => cp(from, join(this.content, to), { recursive: true });
    if (!this.isInstalled()) await copy(join(core, "wp-content", THEME), THEME);
    await copy(sqlitePlugin, "plugins/sqlite-database-integration");
    await copy(join(sqlitePlugin, "db.copy"), "db.php");
    await copy(PLUGIN, "plugins/blogzone");
    await copy(MU_PLUGIN, "mu-plugins/blogzone-embedded.php");
  }
}
