import type { Acting } from "../db/changes.js";
import type { Database } from "../db/database.js";
import type { Person } from "../db/schema.js";
import type { Language } from "../language/language.js";
import { type Phrase, phrase, type Translator, translator } from "../language/messages.js";
import { loadSettings, type Settings } from "../settings/settings.js";

/** What stays the same while the bot runs. */
export interface Cooperative {
  timeZone: string;
  defaultLanguage: Language;
  clock: () => Date;
}

/** All that one change to the harvest needs, inside its transaction. */
export interface Scope extends Acting, Cooperative {
  settings: Settings;
}

export async function openScope(
  { timeZone, defaultLanguage, clock }: Cooperative,
  tx: Database,
  actorId: number | null = null,
  at = clock(),
): Promise<Scope> {
  return { timeZone, defaultLanguage, clock, tx, actorId, at, settings: await loadSettings(tx) };
}

export function translatorFor(cooperative: Cooperative, person: Pick<Person, "language">): Translator {
  return translator(person.language ?? cooperative.defaultLanguage);
}

export function money({ settings }: Scope, t: Translator, amount: number): Phrase {
  return phrase(t("money", { amount, currency: settings.currency }).trim());
}
