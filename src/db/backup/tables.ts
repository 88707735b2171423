import { getTableName, is, type SQL, sql } from "drizzle-orm";
import { getTableConfig, PgTable } from "drizzle-orm/pg-core";
import type { Database } from "../database.js";
import * as schema from "../schema.js";

/** The names of all tables, each after those that it refers to. */
export function tableNames(): string[] {
  const names = new Set<string>();
  const add = (table: PgTable) => {
    const parents = getTableConfig(table).foreignKeys.map((key) => key.reference().foreignTable);
    for (const parent of parents) if (parent !== table) add(parent);
    names.add(getTableName(table));
  };
  for (const value of Object.values(schema)) if (is(value, PgTable)) add(value);
  return [...names];
}

export const identifiers = (names: string[]): SQL => sql.join(names.map(sql.identifier), sql`, `);

/** A table's columns as the database has them now, which during a restore may be those of an older schema. */
export function columnsOf(tx: Database, table: string): Promise<{ name: string; type: string }[]> {
  return tx
    .select({ name: sql<string>`attname`, type: sql<string>`format_type(atttypid, atttypmod)` })
    .from(sql`pg_attribute`)
    .where(sql`attrelid = to_regclass(quote_ident(${table})) and attnum > 0 and not attisdropped and attgenerated = ''`)
    .orderBy(sql`attnum`);
}

/** PGlite wraps the rows of a raw statement, and postgres.js does not. */
export async function rowsOf<Row>(tx: Database, statement: SQL): Promise<Row[]> {
  const result = (await tx.execute(statement)) as Row[] | { rows: Row[] };
  return Array.isArray(result) ? result : result.rows;
}
