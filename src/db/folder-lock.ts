import { closeSync, ftruncateSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { tryLock } from "fs-native-extensions";

/** Long enough for a process that was just killed to be gone. */
const WAIT_MS = 1000;
/** Windows lets nobody read locked bytes, so the lock lies beyond the holder's process id. */
const LOCKED_BYTE = 64;

export class FolderInUse extends Error {}

/**
 * Keeps other processes out of a folder, and returns the way to let go. The operating system holds the lock and drops
 * it when the process ends, however it ends, so there is never a stale lock to judge.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const path = join(folder, "golchin.lock");
  const file = openSync(path, "a+");
  const deadline = performance.now() + WAIT_MS;
  while (!tryLock(file, LOCKED_BYTE, 1)) {
    if (performance.now() > deadline) {
      closeSync(file);
      const holder = readFileSync(path, "utf8").trim();
      throw new FolderInUse(`The data folder ${folder} is in use by another Golchin (process ${holder}).`);
    }
    await sleep(50);
  }
  ftruncateSync(file);
  writeSync(file, `${process.pid}\n`);
  return () => closeSync(file);
}
