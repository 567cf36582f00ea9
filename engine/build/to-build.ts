import { randomUUID } from "node:crypto";
import { extname } from "node:path";
import { contentType } from "mime-types";
import type { Build } from "../instance";
import type { BuiltApp } from "./app";
import type { Assembled } from "./app/assemble";
import type { Styles } from "./styles";
import { buildWorker } from "./worker";

export async function toBuild(
  basePath: string,
  styles: Styles,
  ofApp: (Assembled & Partial<BuiltApp>) | undefined,
  developing: boolean,
): Promise<Build> {
  return {
    id: randomUUID(),
    developing,
    stylesheet: styles.stylesheet,
    preloadedFonts: styles.preloadedFonts,
    look: ofApp?.look ?? {},
    app: ofApp?.app,
    assets: Object.fromEntries(
      [...styles.files, ...(ofApp?.files ?? []), await buildWorker(basePath)].map(([name, bytes]) => [
        name,
        {
          type: contentType(extname(name)) || "application/octet-stream",
          base64: Buffer.from(bytes).toString("base64"),
        },
      ]),
    ),
  };
}
