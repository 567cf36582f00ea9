import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { directoryOf } from "../../test/fronts";
import { nginxConfig } from "./config";

// What the configuration does is tested on a real nginx, in cli/test/routing.nginx.test.ts.
function generate(options, origin = "https://blog-zone.example") {
  const rewrites = [{ source: "/blog", destination: `${origin}/blog` }];
  const { dir, remove } = directoryOf({ "vercel.json": JSON.stringify({ rewrites }) });
  onTestFinished(remove);
  return nginxConfig({ vercelJson: join(dir, "vercel.json"), root: "/srv/spa", zone: "127.0.0.1:3001", ...options });
}

test("forwards to the linked zone, checking its certificate, unless another is given", () => {
  const linked = generate({ zone: undefined }, "https://zone.example.com");
  expect(linked).toContain("server zone.example.com:443;");
  expect(linked).toContain("proxy_ssl_verify on;");
  expect(generate({ zone: " http://10.0.0.2:3001/blog/ " })).toContain("server 10.0.0.2:3001;");
});

test("takes several server names", () => {
  expect(generate({ serverName: "example.com, www.example.com" })).toContain(
    "server_name example.com www.example.com;",
  );
});

test.each([
  [{ zone: undefined }, /blog-zone\.example is a placeholder/],
  [{ zone: "ftp://zone" }, /The zone must be an origin/],
  [{ listen: "80; root /" }, /must listen on a port/],
  [{ serverName: "a; b" }, /must be a host name/],
  [{ root: "/srv/$site" }, /cannot use a path with a \$/],
  [{ cacheDir: "/a\nb" }, /control character/],
])("refuses %j", (options, message) => {
  expect(() => generate(options)).toThrow(message);
});
