import { ASSETS_PATH } from "../model/urls";

const TAIL = "%[89ab][0-9a-f]";
const ESCAPED_CHARACTER = [
  "%[0-7][0-9a-f]",
  `%(?:c[2-9a-f]|d[0-9a-f])${TAIL}`,
  `%(?!e0%[89]|ed%[ab])e[0-9a-f]${TAIL}${TAIL}`,
  `%(?!f0%8|f4%[9ab])f[0-4]${TAIL}${TAIL}${TAIL}`,
].join("|");
const NOT_UTF8 = `/((?!(?:[^%]|${ESCAPED_CHARACTER})*$).*)`;

/** Requests that Next would refuse before the catch-all route saw them. The route still gets the path as it was sent. */
export const TO_ENGINE = [`${ASSETS_PATH}/(.*)`, NOT_UTF8].map((source) => ({
  source,
  destination: "/blogzone.engine",
}));
