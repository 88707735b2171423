import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "../../../src/db/database.js";
import { type BotApi, type Phone, withoutDirectionMarks } from "../../../src/rehearsal/api/index.js";
import { importRoster } from "../../../src/roster/index.js";
import { listInvites } from "../../../src/roster/invites.js";
import { DEFAULT_SETTINGS } from "../../../src/settings/settings.js";

export interface Size {
  /** Each has a farmer of its own. */
  fields: number;
  crews: number;
  crewSize: number;
  zones?: number;
}

const FIRST_CHAT_ID = 5_000_000_000;

const numbered = (word: string, index: number) => `${word} ${String(index + 1).padStart(4, "0")}`;
const rowsOf = (count: number, row: (index: number) => string) => Array.from({ length: count }, (_, i) => row(i));

/** Every third worker is powerful, and a crew reaches three neighbouring zones. The coordinator reads English. */
function rosterOf({ fields, crews, crewSize, zones }: Size): string {
  const zone = (index: number) => (zones ? numbered("Zone", index % zones) : "");
  const reach = (index: number) => (zones ? `"${[index, index + 1, index + 2].map(zone).join(", ")}"` : "");
  const crewOf = (worker: number) => numbered("Crew", Math.floor(worker / crewSize));
  return [
    "name,role,crew,class,field,size,zone,language",
    "Coordinator,coordinator,,,,,,en",
    ...rowsOf(fields, (i) => `${numbered("Farmer", i)},farmer,,,${numbered("Field", i)},3 ha,${zone(i)},`),
    ...rowsOf(crews, (i) => `${numbered("Lead", i)},lead,${numbered("Crew", i)},,,,${reach(i)},`),
    ...rowsOf(
      crews * crewSize,
      (i) => `${numbered("Worker", i)},worker,${crewOf(i)},${i % 3 ? "normal" : "powerful"},,,,`,
    ),
  ].join("\n");
}

/** Imports a made-up roster, and hands everybody a phone and their invite code. */
export async function foundCooperative(db: Database, api: BotApi, size: Size) {
  await db.transaction((tx) =>
    importRoster({ tx, at: new Date(), actorId: null }, Buffer.from(rosterOf(size)), DEFAULT_SETTINGS),
  );
  const invites = (await listInvites(db)).sort((a, b) => a.name.localeCompare(b.name));
  const members = invites.map(({ name, roles, code }, index) => ({
    role: roles[0],
    code,
    phone: api.phone({ id: FIRST_CHAT_ID + index, name }),
  }));
  const having = (wanted: string) => members.filter(({ role }) => role === wanted).map(({ phone }) => phone);
  return {
    members,
    coordinator: having("coordinator")[0],
    farmers: having("farmer"),
    leads: having("lead"),
    workers: having("worker"),
  };
}

export type Cooperative = Awaited<ReturnType<typeof foundCooperative>>;

/** A zone where it is now between 01:00 and 02:00, so that a run on the real clock ends before the first shift. */
export function zoneAtNight(): string {
  const hoursBehind = ((new Date().getUTCHours() - 1 + 36) % 24) - 12;
  return `Etc/GMT${hoursBehind < 0 ? "-" : "+"}${Math.abs(hoursBehind)}`;
}

export const textsOf = (phone: Phone, from = 0) =>
  phone.received.slice(from).map(({ text }) => withoutDirectionMarks(text));

export async function waitFor(what: string, check: () => unknown, timeoutMs = 300_000): Promise<void> {
  const deadline = performance.now() + timeoutMs;
  while (!(await check())) {
    if (performance.now() > deadline) throw new Error(`Waited in vain for ${what}.`);
    await sleep(20);
  }
}

/** Sends a command, and waits for an answer that matches. */
export async function command(phone: Phone, text: string, answer: RegExp): Promise<void> {
  const from = phone.received.length;
  phone.send(text);
  await waitFor(`${answer}`, () => textsOf(phone, from).some((said) => answer.test(said))).catch(() => {
    throw new Error(`${phone.name} sent ${text}, and got no ${answer}: ${JSON.stringify(textsOf(phone, from))}`);
  });
}
