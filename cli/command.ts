import { type ParseArgsConfig, parseArgs } from "node:util";

/** The same as verify.sh's. */
export const EXIT = { ok: 0, failed: 1, usage: 2, unreachable: 3 } as const;

export interface Command {
  /** Absent where `run` answers --help itself. */
  help?: string;
  /** Returns the exit code. */
  run(args: string[]): number | Promise<number>;
}

export class UsageError extends Error {}

/** Reads a command's options, and at most `most` other arguments. */
export function readArguments<T extends NonNullable<ParseArgsConfig["options"]>>(args: string[], options: T, most = 1) {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (positionals.length > most) throw new Error("Too many arguments. Put a path that holds spaces in quotes.");
    return { options: values, argument: positionals[0] };
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, "."));
  }
}

/** A path as it must be typed in a shell. */
export const shellWord = (path: string): string =>
  /^[\p{L}\d_./@:+-]+$/u.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`;
