import type { Database } from "./database.js";
import { changes } from "./schema.js";

/** Somebody at work in a transaction. */
export interface Acting {
  tx: Database;
  /** When they acted: for a message, when it was sent. */
  at: Date;
  /** Null for the timetable and the command line. */
  actorId: number | null;
}

export async function recordChange({ tx, at, actorId }: Acting, action: string, details: object): Promise<void> {
  await tx.insert(changes).values({ at, actorId, action, details });
}
