import { once } from "node:events";
import type { Language } from "../language/language.js";
import { startThread } from "../planner/start-thread.js";
import type { SeasonRecords } from "./records.js";

export type { AreaRecord, SeasonRecords, WorkRecord } from "./records.js";

/** The season as an xlsx file. It is written in a thread of its own, so that the bot goes on answering. */
export async function writeWorkbook(records: SeasonRecords, language: Language): Promise<Buffer> {
  const thread = startThread("./thread", import.meta.url);
  try {
    thread.postMessage([records, language]);
    const [bytes] = await once(thread, "message");
    return Buffer.from(bytes);
  } finally {
    await thread.terminate();
  }
}
