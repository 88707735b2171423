import { changes, people } from "../../src/db/schema.js";
import { listInvites } from "../../src/roster/invites.js";
import type { Morning } from "../support/morning.js";

/** As few as a conversation needs, since everybody's joining takes time. */
export const HAMLET = `name,role,phone,crew,field,size,zone
Maryam,coordinator,,,,,
Hasan,farmer,,,Well,2 ha,North
Reza,lead,,Dawn,,,
Ali,worker,09120000001,Dawn,,,
Leila,worker,,Crocus,,,
`;

/** Options for a morning on which only these have joined. */
export function hamletWith(...joined: string[]) {
  const everybody = ["Maryam", "Hasan", "Reza", "Ali", "Leila"];
  return { roster: HAMLET, joinsByChat: true, notJoined: everybody.filter((name) => !joined.includes(name)) };
}

export async function codeOf({ db }: Morning, name: string): Promise<string> {
  const invite = (await listInvites(db)).find((one) => one.name === name);
  if (!invite) throw new Error(`${name} has no invite.`);
  return invite.code;
}

export const codeIn = (text: string): string => /\d{4}-\d{4}-\d{4}/.exec(text)?.[0] ?? "no code";

/** The changes on record since the first import, as "who: what". */
export async function history({ db }: Morning): Promise<string[]> {
  const names = new Map((await db.select().from(people)).map(({ id, name }) => [id, name]));
  const made = await db.select().from(changes).orderBy(changes.id);
  return made.flatMap(({ actorId, action }) => (actorId === null ? [] : `${names.get(actorId)}: ${action}`));
}
