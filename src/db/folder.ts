import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from "node:fs";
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

/** Root would leave files behind that the bot's own user cannot write, and the bot would fail hours later. */
function refuseRootInOthersFolder(folder: string, files: string): void {
  const owner = process.getuid?.() === 0 && existsSync(files) ? statSync(files).uid : 0;
  if (owner === 0) return;
  throw new Error(`The data folder ${folder} belongs to user ${owner}. Run golchin as that user, not as root.`);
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

function damaged(folder: string, cause: string): Error {
  const remedy =
    "If the disk is full, make room. Start again, and if that fails, move the folder aside and run golchin restore.";
  return new Error(`The database in ${folder} cannot be used: ${cause}. ${remedy}`);
}

/** Ends as PostgreSQL itself would. The next start recovers every commit from the write-ahead log. */
function crash({ message }: Error): never {
  writeSync(process.stderr.fd, `golchin: ${message}\n`);
  process.exit(1);
}

function refuseOtherVersions(folder: string, files: string): void {
  const marker = join(files, "PG_VERSION");
  const major = existsSync(marker) && Number(readFileSync(marker, "utf8"));
  if (!major) throw damaged(folder, "pglite/PG_VERSION is missing or damaged");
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
  refuseRootInOthersFolder(folder, files);
  const unlock = await claim(folder);
  try {
    if (!existsSync(files)) await create(folder, files);
    refuseOtherVersions(folder, files);
    const client = await startDurablePglite(files, (cause) => crash(damaged(folder, cause))).catch((error: unknown) => {
      throw damaged(folder, driverError(error).message);
    });
    const { db, close } = overPglite(client);
    return { db, close: () => close().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}
