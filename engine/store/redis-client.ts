// Loaded only with REDIS_URL. The package is CommonJS: imported dynamically from a split bundle, it has no named exports.
export { createClient } from "@redis/client";
