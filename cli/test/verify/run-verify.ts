import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(new URL("../../../scripts/verify.sh", import.meta.url));

export interface Check {
  name: string;
  status: "pass" | "warn" | "skip" | "fail";
  message: string;
  fix?: string;
}

/** Runs verify.sh for a test, with the first bash on PATH. */
export function runVerify(args: string[], env: Record<string, string> = {}, cwd?: string) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    execFile("bash", [script, ...args], { cwd, env: { PATH: process.env.PATH, ...env } }, (error, stdout, stderr) =>
      resolve({ code: Number(error?.code ?? 0), stdout, stderr }),
    );
  });
}

export async function verifyJson(args: string[], env?: Record<string, string>, cwd?: string) {
  const result = await runVerify([...args, "--json"], env, cwd);
  const { checks } = JSON.parse(result.stdout) as { checks: Check[] };
  return { ...result, checks, having: (status: Check["status"]) => checks.filter((check) => check.status === status) };
}
