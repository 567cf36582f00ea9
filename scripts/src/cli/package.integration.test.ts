import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { blogzone, contents, folder, installPackage, read, repository, shell } from "./harness";

test.each(["a tarball", "a git URL"])(
  "installed from %s, every command loads, and create makes the same site as a checkout does",
  async (from) => {
    const command = await installPackage(from);
    const [packed, checkout] = [folder({ "tsconfig.json": '{ "extends": "missing" }' }), folder()];
    expect(await shell(packed, command, "--version")).toBe(`${JSON.parse(read(repository, "package.json")).version}\n`);
    for (const name of ["adopt", "doctor", "link"])
      expect(await shell(packed, command, name, "-h")).toContain(`blogzone ${name}`);
    expect(await shell(packed, command, "verify", "--help")).toContain("--canonical");

    await shell(packed, command, "create", "site");
    await blogzone(checkout, "create", "site");
    const site = join(packed, "site");
    expect(contents(site)).toEqual(contents(join(checkout, "site")));
    expect(read(site, "pnpm-lock.yaml")).toBe(read(repository, "pnpm-lock.yaml"));
    expect(statSync(join(site, "scripts/verify.sh")).mode & 0o100).toBe(0o100);

    const config = await shell(
      join(site, "blog"),
      command,
      "nginx",
      "--zone",
      "localhost:3001",
      "--server-name",
      "example.com",
    );
    expect(config).toContain("server_name example.com;");
    expect(config).toContain("localhost:3001");
    expect(config).toContain(join(site, "spa/dist"));
  },
  300_000,
);
