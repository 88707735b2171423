import type { Message } from "grammy/types";
import type { FieldRow, ReportKind } from "../../db/schema.js";
import { SHARES } from "../../harvest/buttons.js";
import { dayAfter, dayBefore, harvestDate } from "../../harvest/calendar.js";
import { isUnderWay } from "../../harvest/cancel.js";
import { loadFieldArea } from "../../harvest/field-areas.js";
import { reportsFromMessage, withdrawReport } from "../../harvest/reports.js";
import { answer, type Chat, type Conversation, holds } from "../conversation.js";
import { chooseField } from "../field-choice.js";
import { sayOfDay } from "../stale.js";
import { readCommand } from "../typed.js";
import { type Claim, mayReportOn, type Occasion, ownFields, REPORTERS, reportableField } from "./claim.js";
import { areaSettling, askForArea, chooseOccasion, RETRY, type Retry, settleClaim } from "./clarify.js";
import { type Part, splitByField } from "./fields.js";
import { readAs, wholeOf } from "./read.js";
import { meantNextDay, record, recordFigure, sameAsYesterday } from "./record.js";

/** With more fields than this, a question for each would bury the chat. */
const MOST_QUESTIONS = 4;

const whichField = chooseField<Claim>({
  name: "area-field",
  roles: REPORTERS,
  isOffered: async (chat) => (field) => mayReportOn(chat, field),
  otherwise: takePlainArea,
  run: settleClaim,
});

const soleField = ({ fields, isCertain }: Part) => (isCertain && fields.length === 1 ? fields[0] : undefined);

async function takeParts(chat: Chat, parts: Part[] | undefined, occasion?: Occasion): Promise<void> {
  if (!parts) return chat.say(chat.t("report-one-field-a-line"));
  for (const part of parts) {
    const claim = { text: part.text, messageId: chat.messageId, occasion };
    const field = soleField(part);
    await (field ? settleClaim(chat, field, claim) : whichField.askAmong(chat, part.fields, claim));
  }
}

/** Returns false, having said nothing, for text that is no report. */
export async function takePlainArea(chat: Chat, text: string): Promise<boolean> {
  if (!REPORTERS.some((role) => holds(chat, role))) return false;
  const parts = await splitByField(chat, text);
  if (parts?.every((part) => !part.isNamed && readAs(chat, part.text).kind === "no-area")) return false;
  await takeParts(chat, parts);
  return true;
}

/** Before the day's work begins, what is left is of the day just closed. */
async function occasionOf(chat: Chat, kind: ReportKind): Promise<Occasion> {
  const isClosedDay = kind === "left" && !(await isUnderWay(chat, chat.date));
  return { kind, date: isClosedDay ? dayBefore(chat.date) : chat.date };
}

/** Gives a farmer the buttons for each of their fields. */
export async function askForAreas(chat: Chat, lead?: string): Promise<void> {
  const own = await ownFields(chat);
  const occasion = await occasionOf(chat, "ready");
  if (own.length === 0 || own.length > MOST_QUESTIONS) {
    return whichField.askAmong(chat, own, { text: "", messageId: null, occasion }, lead);
  }
  for (const [index, field] of own.entries()) await askForArea(chat, field, occasion, index === 0 ? lead : undefined);
}

const retry = answer<Retry>(RETRY, REPORTERS, async (chat, data, text) => {
  const field = await reportableField(chat, data.fieldId);
  if (!field) return chat.say(chat.t("not-your-field"));
  const { occasion } = data.claim;
  const areaM2 = areaSettling(chat, data, text);
  const { messageId } = chat;
  if (areaM2 !== undefined) return record(chat, field, { ...occasion, fieldId: field.id, messageId, areaM2 });
  const parts = await splitByField(chat, text);
  const namesField = parts?.some((part) => part.isNamed) ?? true;
  await (namesField ? takeParts(chat, parts, occasion) : settleClaim(chat, field, { text, messageId, occasion }));
});

async function tapArea(chat: Chat, [tappedKind, date = "", id = "", tap = ""]: string[]): Promise<void> {
  const field = /^\d{1,9}$/.test(id) ? await reportableField(chat, Number(id)) : undefined;
  if (!field) return chat.say(chat.t("not-your-field"));
  const occasion = await occasionOf(chat, tappedKind === "left" ? "left" : "ready");
  if (date !== occasion.date) return sayOfDay(chat, "button-other-day");
  const areaM2 = await tappedArea(chat, field, occasion, tap);
  if (areaM2 === null) return;
  const { reportedM2, leftM2 } = await loadFieldArea(chat.tx, date, field.id);
  if (areaM2 === (occasion.kind === "ready" ? reportedM2 : leftM2)) {
    return sayOfDay(chat, "report-already", { area: areaM2, field: field.name }, date);
  }
  await record(chat, field, { ...occasion, fieldId: field.id, messageId: null, areaM2 });
}

/** Null after saying why the button gives no area. */
async function tappedArea(chat: Chat, field: FieldRow, occasion: Occasion, tap: string): Promise<number | null> {
  if (tap === "same" && occasion.kind === "ready") return sameAsYesterday(chat, field, occasion.date);
  const share = Object.entries(SHARES).find(([name]) => name === tap)?.[1];
  const wholeM2 = await wholeOf(chat, field, occasion);
  if (share === 0 || (share && wholeM2)) return Math.round(share * (wholeM2 ?? 0));
  await chat.say(chat.t("button-unknown"));
  return null;
}

/** An edited report corrects the report. No other edit is acted on, since its first form already was. */
export async function correctByEdit(chat: Chat, edit: Message & { text: string }): Promise<void> {
  const command = readCommand(edit.text);
  const kind = command && KINDS_BY_COMMAND.get(command.name);
  if ((command && !kind) || !REPORTERS.some((role) => holds(chat, role))) return chat.say(chat.t("edit-ignored"));
  const dates = [dayBefore(chat.date), chat.date, dayAfter(chat.date)];
  const earlier = await reportsFromMessage(chat, edit.message_id, dates);
  const sentOn = harvestDate(chat, new Date(edit.date * 1000));
  if (sentOn < chat.date && !earlier.some((report) => report.kind === "left" || report.date >= chat.date)) {
    return sayOfDay(chat, "day-over", {}, sentOn);
  }
  const [first] = earlier;
  const occasion = first ? { kind: first.kind, date: first.date } : kind && (await occasionOf(chat, kind));
  const parts = await splitByField(chat, command?.rest ?? edit.text);
  const [part] = parts ?? [];
  const sameField = first && earlier.length === 1 && (await reportableField(chat, first.fieldId));
  if (sameField && part?.isNamed === false) {
    return settleClaim(chat, sameField, { text: part.text, messageId: edit.message_id, occasion });
  }
  const stillNamed = new Set(parts?.flatMap(({ fields }) => fields.map(({ id }) => id)));
  for (const report of parts ? earlier.filter(({ fieldId }) => !stillNamed.has(fieldId)) : []) {
    const field = await reportableField(chat, report.fieldId);
    if (!field) continue;
    await withdrawReport(chat, report, field);
    await sayOfDay(chat, "report-withdrawn", { field: field.name }, report.date);
  }
  await takeParts(chat, parts, occasion);
}

const KINDS_BY_COMMAND = new Map<string, ReportKind>([
  ["report", "ready"],
  ["left", "left"],
]);

async function reportCommand(chat: Chat, kind: ReportKind, text: string): Promise<void> {
  await takeParts(chat, await splitByField(chat, text), await occasionOf(chat, kind));
}

export const reportConversation: Conversation = {
  commands: [...KINDS_BY_COMMAND].map(([name, kind]) => ({
    name,
    roles: REPORTERS,
    run: (chat, text) => reportCommand(chat, kind, text),
  })),
  buttons: [{ name: "area", roles: REPORTERS, run: tapArea }],
  answers: [whichField.answer, retry, chooseOccasion, recordFigure, meantNextDay],
};
