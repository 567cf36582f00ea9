// A model of WordPress for tests, benchmarks and `npm run dev -- --mock`.
// Where it and a real WordPress disagree, WordPress is right.
export { getResponse } from "msw";
export { CONTACT_FORM } from "./contact-form";
export { type Fault, OUTAGES, UNTIDINESS } from "./faults";
export { createHandlers } from "./handlers";
export { createHost, type RunningWordPress, type WordPressOptions } from "./host";
export { postLink, withUrls } from "./links";
export type * from "./records";
export { sampleSite, TYPICAL_ARTICLE } from "./sample";
export { companySite } from "./sample/company";
export { startWordPress } from "./server";
export { Site } from "./site";
