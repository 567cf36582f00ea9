import { resolve } from "node:path";
import { EXIT, readArguments, UsageError } from "../command";
import { nginxConfig } from "../hosts/nginx/config";
import { requireProject } from "../project";
import { zoneOrigin } from "../routing/zone-rules";

export const help = `Usage: blogzone nginx [options] > /etc/nginx/conf.d/blogzone.conf

Prints an nginx config that does what vercel.json says.

  --zone <url>            where the zone listens (default: the one in vercel.json)
  --root <dir>            the SPA's built files (default: its build output)
  --listen <port>         the port, or address and port
  --server-name <name>    the main domain
  --cache-dir <dir>       where nginx keeps the blog's pages
  --cert <file> --key <file>   serve https`;

const text = { type: "string" } as const;

export function run(args: string[]): number {
  const flags = { zone: text, root: text, listen: text, "server-name": text, "cache-dir": text, cert: text, key: text };
  const { options } = readArguments(args, flags, 0);
  const { zone, root, listen, cert, key, "server-name": serverName, "cache-dir": cacheDir } = options;
  if (!cert !== !key) throw new UsageError("Give both --cert and --key, or neither.");
  const project = requireProject();
  const config = nginxConfig({
    vercelJson: project.vercelJson,
    root: resolve(root ?? project.spa.output),
    zone: zone && zoneOrigin(zone),
    listen,
    serverName,
    cacheDir: cacheDir && resolve(cacheDir),
    certificate: cert && key ? { cert: resolve(cert), key: resolve(key) } : undefined,
  });
  process.stdout.write(config);
  return EXIT.ok;
}
