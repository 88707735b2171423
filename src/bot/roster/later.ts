import { and, eq } from "drizzle-orm";
import type { Database } from "../../db/database.js";
import { people } from "../../db/schema.js";
import { enqueue } from "../../delivery/index.js";
import type { Content } from "../../delivery/message.js";
import { activeDate } from "../../harvest/days.js";
import { type Cooperative, openScope, translatorFor } from "../../harvest/scope.js";
import { hasRole, listPeople } from "../../roster/people.js";
import type { Chat } from "../conversation.js";

/** What a job needs to take a coordinator's chat up again. */
export interface Asker {
  personId: number;
  botUsername: string;
}

/** Nothing for somebody who is no longer a coordinator. */
export async function resumeChat(cooperative: Cooperative, tx: Database, asker: Asker): Promise<Chat | undefined> {
  const [person] = await listPeople(tx, and(eq(people.id, asker.personId), hasRole("coordinator")));
  if (!person?.chatId) return undefined;
  const { chatId } = person;
  const scope = await openScope(cooperative, tx, person.id);
  const send = (content: Content) => enqueue(tx, [{ chatId, content, priority: "reply" }]);
  return {
    ...scope,
    person,
    chatId,
    botUsername: asker.botUsername,
    t: translatorFor(scope, person),
    date: await activeDate(scope),
    messageId: null,
    source: "message",
    send,
    say: (text, buttons) => send({ kind: "text", text, buttons }),
  };
}
