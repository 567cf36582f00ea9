// Which requests the self-hosted server must leave to Next.
import { readdirSync } from "node:fs";
import type { NextConfig } from "next";
import { toEngine } from "../adapters/next-rewrites";
import { ownFiles } from "./own-files";

const EVERY_PATH = ["/"];

async function actsOnRequests(dir: string, { headers, redirects, rewrites }: NextConfig): Promise<boolean> {
  const hasProxy = readdirSync(dir).some((name) => /^((proxy|middleware)\.[jt]s|pages)$/.test(name));
  const rewriteCount = Object.values((await rewrites?.()) ?? {}).flat().length;
  // That one is for the pictures that go to Next.
  const hasHeaders = (await headers?.())?.some(({ source }) => source !== "/_next/image");
  return hasProxy || Boolean(hasHeaders || redirects) || rewriteCount > toEngine({}).length;
}

/** Too many is harmless: Next hands what no route of the site takes to the same engine. */
export async function ownPaths(dir: string, config: NextConfig): Promise<string[]> {
  if (await actsOnRequests(dir, config)) return EVERY_PATH;
  return ownFiles(dir);
}
