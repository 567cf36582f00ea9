// Comes before a plain `next build`.
import { bundleEngine } from "./bundle";

await bundleEngine();
