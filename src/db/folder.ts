import { accessSync, constants, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import type { OpenDatabase } from "./database.js";
import { startDurablePglite } from "./durable.js";
import { driverError } from "./errors.js";
import { flush, flushTree } from "./flush.js";
import { FolderInUse, lockFolder } from "./folder-lock.js";
import { overPglite } from "./pglite.js";

/** The PostgreSQL inside the pinned PGlite. No other major version can read its files. */
const POSTGRES_MAJOR = 19;

async function claim(folder: string): Promise<() => void> {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    return await lockFolder(folder);
  } catch (error) {
    if (error instanceof FolderInUse) throw error;
    const remedy = "Set DATA_DIR to a folder on a local disk that this user can write to.";
    throw new Error(`Cannot use the data folder ${folder}: ${driverError(error).message}. ${remedy}`);
  }
}

/** Made under another name and then renamed, so that a crash during the first start leaves no half-made database. */
async function create(folder: string, files: string): Promise<void> {
  const draft = `${files}.new`;
  rmSync(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  flushTree(draft);
  renameSync(draft, files);
  flush(folder);
}

function refuseOtherVersions(folder: string, files: string): void {
  const major = Number(readFileSync(join(files, "PG_VERSION"), "utf8"));
  if (major === POSTGRES_MAJOR) return;
  const found = `(PostgreSQL ${major}; this one has ${POSTGRES_MAJOR})`;
  throw new Error(
    major > POSTGRES_MAJOR
      ? `The data folder ${folder} was written by a newer Golchin ${found}. Upgrade Golchin.`
      : `The data folder ${folder} was written by an older Golchin ${found}. Run golchin backup with that version, then golchin restore into a new folder.`,
  );
}

/** Opens the embedded database in a folder, making both if need be. */
export async function openFolder(dataDir: string): Promise<OpenDatabase> {
  const folder = resolve(dataDir);
  const files = join(folder, "pglite");
  const unlock = await claim(folder);
  try {
    if (!existsSync(files)) await create(folder, files);
    refuseOtherVersions(folder, files);
    const { db, close } = overPglite(await startDurablePglite(files));
    return { db, close: () => close().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}
