import { randomBytes } from "node:crypto";
import { differenceInMinutes } from "date-fns";
import { eq } from "drizzle-orm";
import { questions, type StoredAnswer } from "../db/schema.js";
import { button } from "../delivery/message.js";
import { localDigits } from "../language/format.js";
import { foldText, latinDigits } from "../language/text.js";
import type { Chat, Choice } from "./conversation.js";

export const CHOICE_BUTTON = "q";
/** After this, free text is more likely a new matter than the answer to a forgotten question. */
const MINUTES_OF_LISTENING = 60;

interface Asking {
  /** Takes typed text that names no choice, until the person sends a command. */
  onText?: StoredAnswer;
  /** Choices are numbered, so that they can be typed, unless a typed number could mean something else. */
  numbered?: boolean;
  perRow?: number;
}

const ofPerson = (chat: Chat) => eq(questions.personId, chat.person.id);

type Question = Pick<typeof questions.$inferSelect, "choices" | "numbered" | "onText">;

async function storeQuestion(chat: Chat, asked: Question): Promise<string> {
  const question = { ...asked, token: randomBytes(6).toString("hex"), date: chat.date, askedAt: chat.at };
  await chat.tx
    .insert(questions)
    .values({ personId: chat.person.id, ...question })
    .onConflictDoUpdate({ target: questions.personId, set: question });
  return question.token;
}

/** Takes the next typed text, for a question that brings its own buttons. */
export async function listenFor(chat: Chat, onText: StoredAnswer): Promise<void> {
  await storeQuestion(chat, { choices: [], numbered: false, onText });
}

/** Asks a question, which replaces any open one. It can be answered once, on the same harvest day. */
export async function ask(chat: Chat, text: string, choices: Choice[], asking: Asking = {}): Promise<void> {
  const { onText = null, numbered = onText === null, perRow = 1 } = asking;
  const token = await storeQuestion(chat, { choices, numbered, onText });
  const buttons = choices.map(({ label }, index) => {
    const number = numbered ? `${localDigits(String(index + 1), chat.t.language)}. ` : "";
    return button(number + label, CHOICE_BUTTON, token, index);
  });
  const rowCount = Math.ceil(buttons.length / perRow);
  const rows = Array.from({ length: rowCount }, (_, row) => buttons.slice(row * perRow, (row + 1) * perRow));
  await chat.say(text, rows.length > 0 ? rows : undefined);
}

export async function closeQuestion(chat: Chat): Promise<void> {
  await chat.tx.delete(questions).where(ofPerson(chat));
}

/** Once the talk has moved on, a typed "2" is no longer an answer. The buttons still work. */
export async function stopListening(chat: Chat): Promise<void> {
  await chat.tx.update(questions).set({ numbered: false, onText: null }).where(ofPerson(chat));
}

async function openQuestion(chat: Chat) {
  const [question] = await chat.tx.select().from(questions).where(ofPerson(chat));
  return question?.date === chat.date ? question : undefined;
}

export async function takeTappedAnswer(chat: Chat, [token, index]: string[]): Promise<StoredAnswer | undefined> {
  const question = await openQuestion(chat);
  const choice = question && question.token === token ? question.choices[Number(index)] : undefined;
  if (choice) await closeQuestion(chat);
  return choice;
}

export async function takeTypedAnswer(chat: Chat, text: string): Promise<StoredAnswer | undefined> {
  const question = await openQuestion(chat);
  if (!question) return undefined;
  const number = question.numbered ? /^(\d+)\.?$/.exec(latinDigits(text).trim())?.[1] : undefined;
  const named = question.choices.filter(({ label }) => foldText(label) === foldText(text));
  const choice = number ? question.choices[Number(number) - 1] : named.length === 1 ? named[0] : undefined;
  const isListening = differenceInMinutes(chat.at, question.askedAt) < MINUTES_OF_LISTENING;
  const taken = choice ?? ((isListening && question.onText) || undefined);
  if (taken) await closeQuestion(chat);
  return taken;
}
