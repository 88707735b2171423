import type { OpenDatabase } from "./database.js";
import { migrate } from "./migrate.js";

export type { OpenDatabase };

/** A PostgreSQL server, a folder for the embedded PGlite, or a throw-away PGlite. */
export type DatabasePlace = { url: string } | { dataDir: string } | { memory: true };

/** Each driver is loaded only where it is used: PGlite alone outweighs the rest of the bot. */
async function connect(place: DatabasePlace): Promise<OpenDatabase> {
  if ("url" in place) return (await import("./postgres.js")).openServer(place.url);
  if ("dataDir" in place) return (await import("./folder.js")).openFolder(place.dataDir);
  const { PGlite } = await import("@electric-sql/pglite");
  return (await import("./pglite.js")).overPglite(await PGlite.create());
}

/** Opens the database and brings its tables up to date. Errors name the cause and the remedy. */
export async function openDatabase(place: DatabasePlace): Promise<OpenDatabase> {
  const opened = await connect(place);
  try {
    await migrate(opened.db);
    return opened;
  } catch (error) {
    await opened.close();
    throw error;
  }
}
