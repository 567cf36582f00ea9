// The last answer that WordPress gave for each page, kept to be shown while it gives none.
import { log, messageOf } from "../log";
import { processState } from "../process-state";
import { settings, settingsFingerprint } from "../settings";
import { DiskStore } from "./disk";
import { withRedis } from "./redis";

/** Raise it when what is stored changes shape: older copies are then left to be evicted. */
const FORMAT = 1;
const DISK_BYTES = 512 * 1024 * 1024;
const REDIS_SECONDS = 30 * 24 * 60 * 60;

export interface Copy<T> {
  value: T;
  readAt: number;
}

const state = processState<{ disk?: DiskStore; diskFailed?: boolean }>("last-good", () => ({}));

function disk(): DiskStore | undefined {
  const { dataDir } = settings();
  if (dataDir) state.disk ??= new DiskStore(dataDir, DISK_BYTES);
  return state.disk;
}

const fullKey = (key: string): string => `blogzone:${settingsFingerprint()}:copy-${FORMAT}:${key}`;

function parse<T>(text: string | null | undefined): Copy<T> | undefined {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function noteDiskFailure(error: unknown): void {
  if (!state.diskFailed)
    log(`Pages cannot be kept for outages (${messageOf(error)}). Make BLOGZONE_DATA_DIR writable.`);
  state.diskFailed = true;
}

export const keepsCopies = (): boolean => Boolean(settings().dataDir || settings().redisUrl);

/** The newer of this replica's copy and the shared one. */
export async function readCopy<T>(key: string): Promise<Copy<T> | undefined> {
  const texts = await Promise.all([
    disk()?.read(fullKey(key)),
    withRedis((client) => client.get(fullKey(key))).catch(() => undefined),
  ]);
  const [own, shared] = texts.map(parse<T>);
  return own && shared && shared.readAt > own.readAt ? shared : (own ?? shared);
}

export async function writeCopy<T>(key: string, copy: Copy<T>): Promise<void> {
  const text = JSON.stringify(copy);
  await Promise.all([
    disk()?.write(fullKey(key), text).catch(noteDiskFailure),
    withRedis((client) => client.setEx(fullKey(key), REDIS_SECONDS, text)).catch(() => {}),
  ]);
}
