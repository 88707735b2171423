import { eq } from "drizzle-orm";
import { fields } from "../../db/schema.js";
import { changeRoster } from "../../harvest/roster-change.js";
import { phrase } from "../../language/messages.js";
import { getField } from "../../roster/edit.js";
import type { Place } from "../../roster/location.js";
import { refuse } from "../../roster/remarks.js";
import type { Chat } from "../conversation.js";
import { ask } from "../questions.js";
import { type Entry, fieldEntries } from "./entries.js";
import { moveField, placeOf } from "./field.js";
import { picker } from "./picker.js";
import { isCoordinator, step } from "./steps.js";

export const PLACERS = ["farmer", "coordinator"] as const;

const placeable = (chat: Chat) =>
  fieldEntries(chat, isCoordinator(chat) ? undefined : eq(fields.farmerId, chat.person.id));

const undo = step<{ id: number; was: Place | null }>("pin-undo", PLACERS, async (chat, { id, was }) => {
  const { label } = (await placeable(chat)).find((field) => field.id === id) ?? refuse("gone");
  await changeRoster(chat, () => moveField(chat, id, was));
  await chat.say(chat.t(was ? "roster-pin-restored" : "roster-pin-dropped", { field: phrase(label) }));
});

async function place(chat: Chat, { id, label }: Entry, pin: Place): Promise<void> {
  const was = placeOf(await getField(chat.tx, id));
  await changeRoster(chat, () => moveField(chat, id, pin));
  // Not numbered: a farmer's next "1" is an area.
  await ask(
    chat,
    chat.t("roster-pin-saved", { field: phrase(label) }),
    [undo.choice(chat.t("roster-pin-undo"), { id, was })],
    {
      numbered: false,
    },
  );
}

const whichField = picker<Place>({
  name: "pin",
  roles: PLACERS,
  list: placeable,
  prompt: ({ t }) => t("roster-pin-which"),
  whenEmpty: "roster-pin-no-field",
  onPick: place,
});

export async function takePin(chat: Chat, { latitude, longitude }: Place): Promise<void> {
  // A live location arrives again as an edit at every step that its sender takes.
  if (chat.source === "edit") return;
  const [only, another] = await placeable(chat);
  const pin = { latitude, longitude };
  await (only && !another ? place(chat, only, pin) : whichField.open(chat, pin));
}

export const locationAnswers = [undo, ...whichField.answers];
