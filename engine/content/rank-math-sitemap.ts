import type { RestIndex } from "../wordpress/schemas";
import { readOwnSitemap } from "./own-sitemap";

export const readRankMathSitemap = async (index: RestIndex): Promise<boolean> => (await readOwnSitemap(index)).isFound;
