import manifest from "../package.json";
import { type Command, EXIT, UsageError } from "./command";

const HELP = `Usage: blogzone <command> [options]

  create <dir>            make a new site: an SPA, the blog and a WordPress to try it on
  adopt <spa-dir>         add the blog to your Vite SPA
  upgrade [dir]           move a site to this release
  start, dev, build       run or build the site that you are in
  client [file]           write the client with which your app reads posts
  plugin:zip              write the WordPress plugin
  doctor <wordpress-url>  check that a WordPress is ready to be read
  audit <wordpress-url>   report what the blog would lose of a WordPress, with each fix
  link <zone-url>         point vercel.json at the deployed zone: release, canary or rollback
  check                   check a site before its first deploy, and print what is left to do
  verify <site-url>       run the release checks
  nginx                   print an nginx config that does what vercel.json says

  blogzone <command> --help, blogzone --version

Exit codes: 0 done, 1 failed, 2 wrong usage, 3 the server could not be reached.`;

const COMMANDS: Record<string, () => Promise<Command>> = {
  create: () => import("./commands/create"),
  adopt: () => import("./commands/adopt"),
  upgrade: () => import("./commands/upgrade"),
  client: () => import("./commands/client"),
  doctor: () => import("./commands/doctor"),
  audit: () => import("./commands/audit"),
  link: () => import("./commands/link"),
  check: () => import("./commands/check"),
  verify: () => import("./commands/verify"),
  nginx: () => import("./commands/nginx"),
  ...Object.fromEntries(
    ["start", "dev", "build", "install", "plugin:zip"].map((name) => [
      name,
      async () => (await import("./commands/site")).siteCommand(name),
    ]),
  ),
};

const asksForHelp = (arg: string) => arg === "--help" || arg === "-h";

function print(text: string): number {
  console.log(text);
  return EXIT.ok;
}

export async function main(given: string[]): Promise<number> {
  // pnpm and yarn pass on the `--` that npm takes for itself.
  const [name, ...args] = given.filter((arg) => arg !== "--");
  if (name === "--version" || name === "-v") return print(manifest.version);
  if (name && (name === "help" || asksForHelp(name))) return args[0] ? main([args[0], "--help"]) : print(HELP);
  const load = name && Object.hasOwn(COMMANDS, name) && COMMANDS[name];
  if (!load) {
    console.error(name ? `blogzone: there is no command "${name}".\n\n${HELP}` : HELP);
    return EXIT.usage;
  }
  try {
    const command = await load();
    return command.help && args.some(asksForHelp) ? print(command.help) : await command.run(args);
  } catch (error) {
    console.error(`blogzone ${name}: ${(error as Error).message}`);
    if (!(error instanceof UsageError)) return EXIT.failed;
    console.error(`See blogzone ${name} --help.`);
    return EXIT.usage;
  }
}
