// What a site imports as `blogzone/next-config`: the module that the zone's own build wrote.
const { join } = require("node:path");

// Next requires this from the zone's next.config.ts, whatever the working directory is.
const zoneDir = module.parent?.path ?? process.cwd();

exports.withBlogzone = require(join(zoneDir, ".blogzone/build/next-config.js")).withBlogzone;
