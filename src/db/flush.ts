import fs from "node:fs";
import { join } from "node:path";

export function flushOpenFile(descriptor: number): void {
  // Windows cannot flush a folder, and has no need to.
  if (process.platform !== "win32" || fs.fstatSync(descriptor).isFile()) fs.fsyncSync(descriptor);
}

/** Flushes a file, or a folder's list of names. */
export function flush(path: string): void {
  const descriptor = fs.openSync(path, fs.statSync(path).isFile() ? "r+" : "r");
  try {
    flushOpenFile(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function flushTree(folder: string): void {
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: "utf8" })) flush(join(folder, name));
  flush(folder);
}
