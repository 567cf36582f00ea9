import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { DataDir } from "./data-dir";
import type { PhpPool } from "./php-pool";

const PICTURES_FOLDER = "starter";

/** The database is built aside and moved into place when whole, so a first start that is killed just starts over. */
export async function install(php: PhpPool, data: DataDir): Promise<void> {
  console.log("Installing WordPress and its starter posts");
  // Imported here because later starts need neither.
  const [{ default: sharp }, { starter }] = await Promise.all([
    import("sharp"),
    import("../../../wordpress/starter/index"),
  ]);
  const unfinished = join(data.root, "unfinished");
  // A folder of its own, because a killed install's PHP may still be writing to the last one.
  const attempt = String(Date.now());
  const aside = join(unfinished, attempt);
  const uploads = join(data.content, "uploads", PICTURES_FOLDER);
  await Promise.all([aside, uploads].map((folder) => mkdir(folder, { recursive: true })));

  const pictures = await Promise.all(
    starter.pictures.map(async ({ svg, name, ...picture }) => {
      await sharp(Buffer.from(svg))
        .jpeg({ quality: 88, chromaSubsampling: "4:4:4" })
        .toFile(join(uploads, `${name}.jpg`));
      return { ...picture, file: `${PICTURES_FOLDER}/${name}.jpg` };
    }),
  );
  await writeFile(join(aside, "starter.json"), JSON.stringify({ ...starter, pictures }));
  const outcome = await php.runTask("install.php", `attempt=${attempt}`);
  if (outcome !== "installed") throw new Error(`the install stopped early. ${outcome}`);
  await rm(join(aside, "starter.json"));
  await rename(aside, data.database);
  await rm(unfinished, { recursive: true, force: true, maxRetries: 3 });
}
