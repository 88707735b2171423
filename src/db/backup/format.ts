import { sql } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "../database.js";

/*
 * A backup is JSON Lines: a header; for each table, a heading and then its rows; an ending. Values are PostgreSQL's
 * own text for them, which is exact for every type and the same on every version.
 */

export const FORMAT = "golchin-backup";
export const VERSION = 1;

/** `schema` is the stamp of the last migration applied. */
export const header = z.object({ format: z.literal(FORMAT), version: z.int(), schema: z.int().optional() });
export const heading = z.object({ table: z.string(), columns: z.array(z.string()) });
export const row = z.array(z.string().nullable());
export const counters = z.object({ sequences: z.record(z.string(), z.string()) });
/** The digest covers all lines before it, without their line ends. */
export const ending = z.object({ sha256: z.string() });

export type Heading = z.infer<typeof heading>;
export type Row = z.infer<typeof row>;

/** Makes dates and times read and write alike, whatever the server's own settings are. */
export async function useStandardText(tx: Database): Promise<void> {
  await tx.execute(sql`set local datestyle = 'ISO, YMD'`);
  await tx.execute(sql`set local timezone = 'UTC'`);
  await tx.execute(sql`set local extra_float_digits = 1`);
}
