// Vercel's image optimiser is not in the build output. This one keeps to the output's rules for it.
import sharp from "sharp";
import { type Answer, ask, plain, type Question } from "./exchange.ts";
import { WORDPRESS_AT_BUILD } from "./outputs.ts";

export interface ImageRules {
  sizes: number[];
  remotePatterns: { hostname: string; port?: string; pathname: string }[];
}

export async function optimise({ sizes, remotePatterns }: ImageRules, question: Question): Promise<Answer> {
  const query = new URL(question.target, "http://zone").searchParams;
  const [address, width] = [query.get("url") ?? "", Number(query.get("w"))];
  // One build serves every test's WordPress, where a real deployment is built for its own.
  const asBuilt = URL.parse(address.replace(new URL(process.env.WP_BASE_URL ?? "").origin, WORDPRESS_AT_BUILD));
  const isAllowed = remotePatterns.some(
    ({ hostname, port, pathname }) =>
      asBuilt &&
      RegExp(hostname).test(asBuilt.hostname) &&
      port === asBuilt.port &&
      RegExp(pathname).test(asBuilt.pathname),
  );
  if (!isAllowed || !sizes.includes(width)) return plain(400, "INVALID_IMAGE_OPTIMIZE_REQUEST");
  const { origin, pathname } = new URL(address);
  const original = await ask(origin, { ...question, target: pathname, headers: {} });
  const body = await sharp(original.body).resize({ width, withoutEnlargement: true }).webp().toBuffer();
  return { status: 200, headers: { "content-type": "image/webp" }, body };
}
