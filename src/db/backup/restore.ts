import { sql } from "drizzle-orm";
import type { MigrationMeta } from "drizzle-orm/migrator";
import type { Database } from "../database.js";
import { forgetMigrations, knownMigrations, migrate } from "../migrate.js";
import { type Heading, type Row, useStandardText } from "./format.js";
import { readContent, schemaOfBackup } from "./read.js";
import { columnsOf, identifiers, rowsOf, tableNames } from "./tables.js";

const CHARACTERS_PER_STATEMENT = 1_000_000;

/** A backup that is known to be whole, with the migrations that its rows fit. */
export interface CheckedBackup {
  file: string;
  migrations: MigrationMeta[];
}

/** Reads the file through, so that a damaged one is refused before any database is opened or made. */
export async function checkBackup(file: string, known = knownMigrations()): Promise<CheckedBackup> {
  const stamp = await schemaOfBackup(file);
  const count = known.findIndex(({ folderMillis }) => folderMillis === stamp) + 1;
  if (count === 0) throw new Error(`${file} was written by a newer Golchin, with other tables. Upgrade Golchin.`);
  for await (const _ of readContent(file));
  return { file, migrations: known.slice(0, count) };
}

async function refuseData(tx: Database): Promise<void> {
  // A bot that runs on this database waits, rather than write between the check and the rows.
  await tx.execute(sql`lock table ${identifiers(tableNames())}`);
  for (const table of tableNames()) {
    if ((await rowsOf(tx, sql`select 1 from ${sql.identifier(table)} limit 1`)).length === 0) continue;
    throw new Error(
      `The database already has data (in ${table}), so nothing was restored. Set DATA_DIR to a new folder, or DATABASE_URL to an empty database.`,
    );
  }
}

async function insertRows(tx: Database, { table, columns }: Heading, rows: Row[]): Promise<void> {
  const types = new Map((await columnsOf(tx, table)).map(({ name, type }) => [name, type]));
  const cells = columns.map((name, index) => {
    const type = types.get(name);
    if (!type) throw new Error(`The backup has a column ${table}.${name} that its schema lacks. Nothing was restored.`);
    return sql.raw(`(cells ->> ${index})::${type}`);
  });
  await tx.execute(sql`
    insert into ${sql.identifier(table)} (${identifiers(columns)}) overriding system value
    select ${sql.join(cells, sql`, `)} from jsonb_array_elements(${JSON.stringify(rows)}::text::jsonb) as cells`);
}

async function load(tx: Database, file: string): Promise<number> {
  let heading: Heading = { table: "", columns: [] };
  let batch: Row[] = [];
  let size = 0;
  let count = 0;
  for await (const entry of readContent(file)) {
    const isRow = Array.isArray(entry);
    if (batch.length > 0 && (!isRow || size > CHARACTERS_PER_STATEMENT)) {
      await insertRows(tx, heading, batch);
      count += batch.length;
      [batch, size] = [[], 0];
    }
    if (isRow) {
      batch.push(entry);
      size += entry.join().length;
    } else if ("table" in entry) heading = entry;
    else {
      for (const [name, last] of Object.entries(entry.sequences)) {
        await tx.execute(sql`select setval(to_regclass(quote_ident(${name})), ${last}::text::bigint)`);
      }
    }
  }
  return count;
}

/** Fills an empty database, all or nothing. Returns the number of rows. */
export function restoreBackup(db: Database, backup: CheckedBackup, known = knownMigrations()): Promise<number> {
  return db.transaction(async (tx) => {
    await refuseData(tx);
    await useStandardText(tx);
    // An older backup is loaded into the tables that it came from, and then upgraded as a database would be.
    if (backup.migrations.length < known.length) {
      await tx.execute(sql`drop table ${identifiers(tableNames())}`);
      await forgetMigrations(tx);
      await migrate(tx, backup.migrations);
    }
    const count = await load(tx, backup.file);
    await migrate(tx, known);
    await tx.execute(sql`analyze ${identifiers(tableNames())}`);
    return count;
  });
}
