import type { Database } from "../../db/database.js";
import { changeRoster } from "../../harvest/roster-change.js";
import { lines } from "../../lists.js";
import type { Chat, Choice } from "../conversation.js";
import { ask } from "../questions.js";
import { attempt, COORDINATORS, step } from "./steps.js";

export interface Option<Value> {
  label: string;
  value: Value;
}

/** One thing that can be changed on a card. It has the messages `roster-edit-KEY` and `roster-ask-KIND-KEY`. */
export interface Property<Row, Value = unknown> {
  appliesTo?(row: Row): boolean;
  options?(chat: Chat, row: Row): Option<Value>[] | Promise<Option<Value>[]>;
  /** Checks a typed value. */
  read(text: string, chat: Chat): Value;
  /** May return the keys of properties that now need a value too. */
  save(chat: Chat, row: Row, value: Value): Promise<unknown>;
}

export const property = <Row, Value>(described: Property<Row, Value>): Property<Row> => described;

interface Described<Row> {
  kind: string;
  load(db: Database, id: number): Promise<Row>;
  describe(chat: Chat, row: Row): Promise<string>;
  properties: Record<string, Property<Row>>;
  actions(chat: Chat, row: Row): Choice[];
}

/** The properties to ask for in turn, before the card is shown again. */
interface Editing {
  id: number;
  keys: string[];
}

/** Shows a person, a field or a crew to a coordinator, with a button for each thing that can be changed. */
export function card<Row extends { name: string }>({ kind, load, describe, properties, actions }: Described<Row>) {
  const edit = step<Editing>(`${kind}-edit`, COORDINATORS, (chat, editing) => askFor(chat, editing));
  const chosen = step<Editing & { value: unknown }>(`${kind}-chosen`, COORDINATORS, (chat, { value, ...editing }) =>
    save(chat, editing, () => value),
  );
  const typed = step<Editing>(`${kind}-typed`, COORDINATORS, (chat, editing, text) =>
    save(chat, editing, (wanted) => wanted.read(text, chat)),
  );

  async function show(chat: Chat, id: number, headline?: string): Promise<void> {
    const row = await load(chat.tx, id);
    const edits = Object.entries(properties)
      .filter(([, { appliesTo }]) => appliesTo?.(row) ?? true)
      .map(([key]) => edit.choice(chat.t(`roster-edit-${key}`), { id, keys: [key] }));
    const text = lines(headline && `${headline}\n`, await describe(chat, row));
    await ask(chat, text, [...edits, ...actions(chat, row)], { perRow: 2 });
  }

  async function askFor(chat: Chat, { id, keys }: Editing, headline?: string): Promise<void> {
    const [key = "", ...later] = keys;
    const wanted = properties[key];
    if (!wanted) return show(chat, id, headline);
    const row = await load(chat.tx, id);
    const options = (await wanted.options?.(chat, row)) ?? [];
    const choices = [
      ...options.map(({ label, value }) => chosen.choice(label, { id, keys, value })),
      edit.choice(chat.t("roster-leave"), { id, keys: later }),
    ];
    const text = lines(headline, chat.t(`roster-ask-${kind}-${key}`, { name: row.name }));
    await ask(chat, text, choices, { onText: typed.with({ id, keys }), perRow: 2 });
  }

  async function save(chat: Chat, editing: Editing, valueFor: (wanted: Property<Row>) => unknown): Promise<void> {
    const [key = "", ...later] = editing.keys;
    const wanted = properties[key];
    const row = await load(chat.tx, editing.id);
    if (!wanted || wanted.appliesTo?.(row) === false) return show(chat, editing.id);
    const change = async () => {
      const value = valueFor(wanted);
      const needed = await changeRoster(chat, () => wanted.save(chat, row, value));
      const keys = Array.isArray(needed) ? [...needed, ...later] : later;
      await askFor(chat, { id: editing.id, keys }, chat.t("roster-saved"));
    };
    await attempt(chat, change, (cause) => askFor(chat, editing, cause));
  }

  const open = step<number>(`${kind}-card`, COORDINATORS, (chat, id) => show(chat, id));
  return { show, askFor, open, answers: [open, edit, chosen, typed] };
}
