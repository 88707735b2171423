import { openStage } from "../../src/cli/rehearsal-stage.js";
import type { Language } from "../../src/language/language.js";
import { servePage } from "../../src/rehearsal/page/server.js";
import { Session } from "../../src/rehearsal/page/session.js";
import { testDatabase } from "../support/database.js";

/** Serves the page of a rehearsal that nobody has joined yet. */
export async function startPage(language: Language) {
  const open = (wanted: Language) => openStage(wanted, testDatabase);
  const session = new Session(await open(language), open);
  const { url, close } = await servePage(session);
  return { url, session, close: () => close().then(() => session.close()) };
}

export type RehearsalPage = Awaited<ReturnType<typeof startPage>>;
