import { createHash } from "node:crypto";
import { sql } from "drizzle-orm";
import type { Database } from "../database.js";
import { knownMigrations } from "../migrate.js";
import { FORMAT, type Row, useStandardText, VERSION } from "./format.js";
import { columnsOf, rowsOf, tableNames } from "./tables.js";

async function* rowsInBatches(tx: Database, table: string, columns: string[]): AsyncGenerator<Row[]> {
  const cells = sql.join(
    columns.map((name) => sql`${sql.identifier(name)}::text`),
    sql`, `,
  );
  await tx.execute(
    sql`declare backup cursor for select to_json(array[${cells}])::text as cells from ${sql.identifier(table)}`,
  );
  for (;;) {
    // Few at a time, because a plan's row can take megabytes.
    const batch = await rowsOf<{ cells: string }>(tx, sql`fetch 200 from backup`);
    if (batch.length === 0) break;
    yield batch.map(({ cells }) => JSON.parse(cells));
  }
  await tx.execute(sql`close backup`);
}

/** Read after the rows, so that no counter is behind an id in the backup. */
async function sequencesOf(tx: Database): Promise<Record<string, string>> {
  const used = await tx
    .select({ name: sql<string>`sequencename`, last: sql<string>`last_value::text` })
    .from(sql`pg_sequences`)
    .where(sql`schemaname = current_schema() and last_value is not null`)
    .orderBy(sql`sequencename`);
  return Object.fromEntries(used.map(({ name, last }) => [name, last]));
}

/** Writes every table as it stood at one moment, while the bot may go on working. Returns the number of rows. */
export function writeBackup(db: Database, write: (text: string) => Promise<unknown>): Promise<number> {
  const digest = createHash("sha256");
  const writeLines = (...values: object[]) => {
    const lines = values.map((value) => JSON.stringify(value));
    for (const line of lines) digest.update(line);
    return write(`${lines.join("\n")}\n`);
  };

  return db.transaction(
    async (tx) => {
      await useStandardText(tx);
      const schema = knownMigrations().at(-1)?.folderMillis;
      await writeLines({ format: FORMAT, version: VERSION, schema, createdAt: new Date() });
      let count = 0;
      for (const table of tableNames()) {
        const columns = (await columnsOf(tx, table)).map(({ name }) => name);
        await writeLines({ table, columns });
        for await (const rows of rowsInBatches(tx, table, columns)) {
          await writeLines(...rows);
          count += rows.length;
        }
      }
      await writeLines({ sequences: await sequencesOf(tx) });
      await writeLines({ sha256: digest.copy().digest("hex") });
      return count;
    },
    { isolationLevel: "repeatable read", accessMode: "read only" },
  );
}
