import { X509Certificate } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { log } from "./log.mjs";

/** A certificate for localhost. It is kept until it expires, so that it needs trusting only once. */
export async function localCertificate(dataDir: string): Promise<{ cert: string; key: string }> {
  const dir = join(dataDir, "https");
  const [certFile, keyFile] = [join(dir, "cert.pem"), join(dir, "key.pem")];
  if (!existsSync(keyFile) || !isCurrent(certFile)) {
    // Loaded only here, as it would slow every start.
    const { generate } = await import("selfsigned");
    const made = await generate([{ name: "commonName", value: "localhost" }], {
      keyType: "ec",
      algorithm: "sha256",
      extensions: [
        { name: "basicConstraints", cA: false },
        { name: "extKeyUsage", serverAuth: true },
        {
          name: "subjectAltName",
          altNames: [
            { type: 2, value: "localhost" },
            { type: 7, ip: "127.0.0.1" },
          ],
        },
      ],
    });
    mkdirSync(dir, { recursive: true });
    writeFileSync(keyFile, made.private, { mode: 0o600 });
    writeFileSync(certFile, made.cert);
    log("site", `Made a self-signed certificate. Browsers warn until you trust ${certFile}`);
  }
  return { cert: readFileSync(certFile, "utf8"), key: readFileSync(keyFile, "utf8") };
}

function isCurrent(file: string): boolean {
  try {
    return Date.parse(new X509Certificate(readFileSync(file)).validTo) > Date.now();
  } catch {
    return false;
  }
}
