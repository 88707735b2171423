import { open, rename, rm, stat } from "node:fs/promises";
import { dirname } from "node:path";
import type { Database } from "../database.js";
import { flush } from "../flush.js";
import { readHeader } from "./read.js";
import { writeBackup } from "./write.js";

/** Whether an earlier backup is there. Anything else of value is refused. */
async function holdsBackup(file: string): Promise<boolean> {
  const found = await stat(file).catch(() => undefined);
  if (!found || (found.isFile() && found.size === 0)) return false;
  if (found.isFile() && (await readHeader(file))) return true;
  throw new Error(`${file} exists and is not a Golchin backup. Name a new file.`);
}

/** Writes a backup that only its owner can read. An earlier one is replaced only by one that is whole and on the disk. */
export async function saveBackup(db: Database, file: string): Promise<number> {
  const replaces = await holdsBackup(file);
  const draft = `${file}.${process.pid}.partial`;
  const handle = await open(draft, "wx", 0o600);
  try {
    const rows = await writeBackup(db, (text) => handle.appendFile(text)).finally(() => handle.close());
    if (replaces && rows === 0) {
      throw new Error(`The database is empty, so the backup in ${file} was kept. Check DATA_DIR and DATABASE_URL.`);
    }
    flush(draft);
    await rename(draft, file);
    flush(dirname(file));
    return rows;
  } finally {
    await rm(draft, { force: true });
  }
}
