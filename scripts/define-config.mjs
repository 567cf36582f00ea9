// What a site imports as `blogzone`. Its type is in engine/config/site-config.ts.
/** @param {unknown} config */
export const defineConfig = (config) => config;
