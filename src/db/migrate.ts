import { fileURLToPath } from "node:url";
import { sql } from "drizzle-orm";
import { type MigrationMeta, readMigrationFiles } from "drizzle-orm/migrator";
import { bigint, pgSchema, text } from "drizzle-orm/pg-core";
import type { Database } from "./database.js";
import { driverError } from "./errors.js";

/** drizzle-kit's own record, so that its tools agree with us. Its migrator takes no lock and accepts a newer schema. */
const applied = pgSchema("drizzle").table("__drizzle_migrations", {
  hash: text("hash").notNull(),
  createdAt: bigint("created_at", { mode: "number" }).notNull(),
});

const REMEDIES: Record<string, string> = {
  "42501": "Make the user in DATABASE_URL the owner of the database.",
  "42P07": "The database belongs to another program: give Golchin an empty one.",
  "25006": "DATABASE_URL names a read-only server: use the primary.",
};

export const knownMigrations = (): MigrationMeta[] =>
  readMigrationFiles({ migrationsFolder: fileURLToPath(new URL("../../drizzle", import.meta.url)) });

async function applyMissing(tx: Database, migrations: MigrationMeta[]): Promise<void> {
  // Instances that start together take turns, and the later ones find nothing to do.
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended('golchin migrations', 0))`);
  await tx.execute(sql`create schema if not exists drizzle`);
  await tx.execute(
    sql`create table if not exists ${applied} (id serial primary key, hash text not null, created_at bigint)`,
  );
  const done = (await tx.select().from(applied)).map((row) => row.createdAt);
  if (done.some((stamp) => !migrations.some((migration) => migration.folderMillis === stamp))) {
    throw new Error(
      "The database was written by a newer Golchin, or by another program. Upgrade Golchin, or use another database.",
    );
  }
  for (const migration of migrations.filter(({ folderMillis }) => !done.includes(folderMillis))) {
    for (const statement of migration.sql) await tx.execute(sql.raw(statement));
    await tx.insert(applied).values({ hash: migration.hash, createdAt: migration.folderMillis });
  }
}

/** Applies the migrations that the database lacks, all or none. */
export async function migrate(db: Database, migrations = knownMigrations()): Promise<void> {
  try {
    await db.transaction((tx) => applyMissing(tx, migrations));
  } catch (error) {
    const { code, message } = driverError(error);
    if (!code) throw error;
    throw new Error(`The tables could not be set up: ${message}. ${REMEDIES[code] ?? "Nothing was changed."}`);
  }
}

/** For one who has dropped the tables, and means to make them again. */
export async function forgetMigrations(tx: Database): Promise<void> {
  await tx.delete(applied);
}
