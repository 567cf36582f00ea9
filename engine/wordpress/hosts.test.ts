import { expect, it } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { Hosts } from "./hosts";
import { Relinker } from "./relink";

inEngine();

const [CMS, SITE] = ["https://cms.example.com", "https://example.com"];
const hostsFor = ({ base = CMS, home = CMS, core = CMS }) => new Hosts({ base, home, core, site: SITE });

it.each([
  [{ core: `${CMS}/wp` }, "/app/uploads/report.pdf", `${CMS}/app/uploads/report.pdf`],
  [{}, "/assets/2026/01/a.gif?v=2#top", `${CMS}/assets/2026/01/a.gif?v=2#top`],
  [{}, "/files/a.zip", `${CMS}/files/a.zip`],
  [{ home: SITE }, "/wp-content/uploads/a.gif", `${CMS}/wp-content/uploads/a.gif`],
  [{ home: SITE }, `${SITE}/wp-content/uploads/a.pdf`, `${CMS}/wp-content/uploads/a.pdf`],
  [{ home: SITE, core: `${CMS}/wp` }, "/app/uploads/a.pdf", `${CMS}/app/uploads/a.pdf`],
  [{ home: `${SITE}/blog` }, "/wp-content/uploads/a.pdf", `${CMS}/wp-content/uploads/a.pdf`],
  [{ home: `${SITE}/blog` }, "/blog/wp-content/uploads/a.pdf", `${CMS}/wp-content/uploads/a.pdf`],
  [{ home: `${SITE}/blog` }, "wp-content/uploads/a.gif", `${CMS}/wp-content/uploads/a.gif`],
  [
    { home: `${SITE}/blog`, core: `${SITE}/blog`, base: `${CMS}/wp` },
    `${SITE}/blog/wp-content/uploads/a.pdf`,
    `${CMS}/wp/wp-content/uploads/a.pdf`,
  ],
  [
    { home: `${SITE}/cms`, core: `${SITE}/cms`, base: `${SITE}/cms` },
    "/cms/wp-content/uploads/a.pdf",
    `${SITE}/cms/wp-content/uploads/a.pdf`,
  ],
])("with %o, finds the file %s at %s", (addresses, written, found) => {
  const hosts = hostsFor(addresses);
  expect([hosts.reachableFile(written), new Relinker(hosts, []).relink(written)]).toEqual([found, found]);
});

it.each([
  [{}, "/terms.pdf"],
  [{}, `${SITE}/media/press-kit.zip`],
  [{ home: SITE }, "/terms.pdf"],
  [{ home: SITE }, "/media/press"],
])("with %o, leaves %s to the app", (addresses, href) => {
  expect(new Relinker(hostsFor(addresses), []).relink(href)).toBe(href);
});
