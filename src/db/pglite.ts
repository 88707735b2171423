import type { PGlite } from "@electric-sql/pglite";
import { drizzle } from "drizzle-orm/pglite";
import type { OpenDatabase } from "./database.js";
import * as schema from "./schema.js";

const UPKEEP_EVERY_MS = 10 * 60_000;

/**
 * PGlite has no background processes. Without upkeep, dead rows slow the queues down, and the write-ahead log, which
 * a restart after a crash replays, grows all season.
 */
async function keepUp(client: PGlite): Promise<void> {
  await client.exec("vacuum analyze");
  await client.exec("checkpoint");
}

export function overPglite(client: PGlite): OpenDatabase {
  // A fault that stops the upkeep stops the bot's own queries too, and is logged there.
  const upkeep = setInterval(() => keepUp(client).catch(() => {}), UPKEEP_EVERY_MS).unref();
  return {
    db: drizzle(client, { schema }),
    async close() {
      clearInterval(upkeep);
      await client.close();
    },
  };
}
