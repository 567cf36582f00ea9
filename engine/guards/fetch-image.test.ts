// Names are resolved by a mock, and the only server is this test's own, on loopback.
import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { fetchPicture } from "./fetch-image";

const lookup = vi.fn();
const check = vi.hoisted(() => vi.fn());
vi.mock("node:net", async (original) => {
  const net = await original<typeof import("node:net")>();
  class BlockList extends net.BlockList {
    check = (address, type) => check(address) ?? super.check(address, type);
  }
  return { ...net, BlockList };
});
inEngine({ lookup, fetch });

const connected = vi.fn();
const server = createServer((request, response) => response.setHeader("connection", "close").end(request.headers.host));
await once(server.on("connection", connected).listen(0, "127.0.0.1"), "listening");
const { port } = server.address();
afterAll(() => void server.close());
beforeEach(() => void vi.resetAllMocks());

const at = (...addresses: string[]) => addresses.map((address) => ({ address, family: address.includes(":") ? 6 : 4 }));
const get = (host: string) => fetchPicture(new URL(`http://${host}:${port}/a.png`), {});

it("does not connect to a host that turns private after it was checked", async () => {
  // It passes for a public address.
  check.mockImplementation((address) => (address === "127.0.0.2" ? false : undefined));
  lookup.mockResolvedValueOnce(at("127.0.0.2")).mockResolvedValue(at("127.0.0.1"));
  expect([(await get("pictures.invalid")).status, lookup.mock.calls.length]).toEqual([404, 2]);
  expect(connected).not.toHaveBeenCalled();
});

it.each(["127.0.0.1", "[::ffff:7f00:1]"])("does not connect to %s", async (host) => {
  lookup.mockImplementation(async (name) => at(name));
  expect((await get(host)).status).toBe(404);
  expect(connected).not.toHaveBeenCalled();
});

it("connects to the address that passed the check, under the host's name", async () => {
  lookup.mockResolvedValue(at("127.0.0.1"));
  check.mockReturnValue(false);
  expect(await (await get("pictures.invalid")).text()).toBe(`pictures.invalid:${port}`);
});
