// The gateway as a process of its own, in front of a zone that runs elsewhere:
//   ZONE_URL=http://127.0.0.1:3001 PORT=3000 node --import tsx cli/local/gateway/main.ts
import { layout } from "../layout";
import { startGateway } from "./gateway";

try {
  const { ZONE_URL: zone, PORT: port = "0", HOST: host } = process.env;
  if (!zone || !URL.canParse(zone)) throw new Error("Set ZONE_URL to the zone's origin, like http://127.0.0.1:3001.");
  const { vercelJson, spa } = layout;
  const { url } = await startGateway({
    vercelJson,
    spa: { root: spa.output },
    zone,
    port: Number(port),
    host,
    log: console.error,
  });
  console.log(`listening on ${url}`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
