import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parse } from "dotenv";

/** Reads a .env file however it was saved: with a BOM, CRLF, or as the UTF-16 that PowerShell writes. */
export function readEnvFile(file: string): Record<string, string> {
  if (!existsSync(file)) return {};
  const bytes = readFileSync(file);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding)
    .decode(bytes)
    .replace(/^[ \t]*(?:set[ \t]+|\$env:)(?=\w)/gim, "")
    // dotenv would cut a secret short at its first `#`. As in a shell, only one after a space begins a comment.
    .replace(/^([^#=\r\n]+=[ \t]*)([^\s'"`#]+#[^\s']*)/gm, "$1'$2'");
  return parse(text);
}

/** The environment, over the settings file of the site whose home is `dir`. */
export const withEnvFile = (dir: string, environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv => ({
  ...readEnvFile(resolve(dir, environment.BLOGZONE_ENV_FILE || ".env")),
  ...environment,
});
