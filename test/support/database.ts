import { createHash, randomUUID } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { is, sql } from "drizzle-orm";
import { PgTable } from "drizzle-orm/pg-core";
import { waitForLock } from "fs-native-extensions";
import postgres from "postgres";
import manifest from "../../package.json" with { type: "json" };
import type { Database, OpenDatabase } from "../../src/db/database.js";
import { knownMigrations, migrate } from "../../src/db/migrate.js";
import { openDatabase } from "../../src/db/open.js";
import * as schema from "../../src/db/schema.js";

/** The PostgreSQL server that scripts/with-postgres.sh started, if any. */
export const serverUrl = process.env.TEST_DATABASE_URL || undefined;

const CACHE = fileURLToPath(new URL("../../node_modules/.cache/golchin", import.meta.url));

/** Creating a PGlite database takes seconds, so all test processes copy one, which is made once for each schema. */
async function template(): Promise<{ tarball: string; files: string }> {
  const versions = [manifest.dependencies["@electric-sql/pglite"], ...knownMigrations().map((one) => one.folderMillis)];
  const folder = join(CACHE, createHash("sha256").update(versions.join()).digest("hex").slice(0, 16));
  const made = { tarball: join(folder, "database.tar"), files: join(folder, "pglite") };
  mkdirSync(folder, { recursive: true });
  const lock = await open(join(folder, "lock"), "a");
  try {
    await waitForLock(lock.fd);
    if (existsSync(made.tarball)) return made;
    const { PGlite } = await import("@electric-sql/pglite");
    const { overPglite } = await import("../../src/db/pglite.js");
    rmSync(made.files, { recursive: true, force: true });
    const client = await PGlite.create(made.files);
    const { db, close } = overPglite(client);
    await migrate(db);
    await client.exec("checkpoint");
    const dump = await client.dumpDataDir("none");
    await close();
    writeFileSync(`${made.tarball}.new`, Buffer.from(await dump.arrayBuffer()));
    renameSync(`${made.tarball}.new`, made.tarball);
    return made;
  } finally {
    await lock.close();
  }
}

const idlePglites: Database[] = [];
const idlePostgresUrls: string[] = [];
const tables = Object.values(schema).filter((value) => is(value, PgTable));
const empty = (db: Database) => db.execute(sql`truncate ${sql.join(tables, sql`, `)} restart identity`);

async function startPglite(): Promise<Database> {
  const { PGlite } = await import("@electric-sql/pglite");
  const { overPglite } = await import("../../src/db/pglite.js");
  const loadDataDir = new Blob([readFileSync((await template()).tarball)]);
  return overPglite(await PGlite.create({ loadDataDir })).db;
}

/** An empty, migrated PGlite in memory. Closing it hands it to this process's next test. */
export async function testPglite(): Promise<OpenDatabase> {
  const db = idlePglites.pop() ?? (await startPglite());
  await empty(db);
  let closed = false;
  return {
    db,
    async close() {
      if (!closed) idlePglites.push(db);
      closed = true;
    },
  };
}

async function administer(server: string, statement: string): Promise<void> {
  const admin = postgres(server, { max: 1, onnotice: () => {} });
  await admin.unsafe(statement).finally(() => admin.end());
}

/** A new database, with no tables yet, on a PostgreSQL server. */
export async function blankPostgres(server: string, options = "") {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await administer(server, `create database ${name} ${options}`);
  const url = Object.assign(new URL(server), { pathname: name }).href;
  return { url, remove: () => administer(server, `drop database if exists ${name} with (force)`) };
}

/** An empty, migrated database: on PostgreSQL, with its `url`, when TEST_DATABASE_URL is set, else on PGlite. */
export async function testDatabase(): Promise<OpenDatabase & { url?: string }> {
  if (!serverUrl) return testPglite();
  const url = idlePostgresUrls.pop() ?? (await blankPostgres(serverUrl)).url;
  const { db, close } = await openDatabase({ url });
  await empty(db);
  let closed: Promise<void> | undefined;
  return { db, url, close: () => (closed ??= close().then(() => void idlePostgresUrls.push(url))) };
}

/** A data folder with an empty database in it, which opens far sooner than a new one. */
export async function testFolder() {
  const dataDir = mkdtempSync(join(tmpdir(), "golchin-data-"));
  cpSync((await template()).files, join(dataDir, "pglite"), { recursive: true });
  return { dataDir, remove: async () => rmSync(dataDir, { recursive: true, force: true }) };
}

/** An empty database of the kind under test, for other processes: `env` is for golchin, `place` for openDatabase. */
export async function testStorage() {
  if (serverUrl) {
    const { url, remove } = await blankPostgres(serverUrl);
    return { env: { DATABASE_URL: url }, place: { url }, remove };
  }
  const { dataDir, remove } = await testFolder();
  return { env: { DATA_DIR: dataDir }, place: { dataDir }, remove };
}
