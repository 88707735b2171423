import type { Person } from "../db/schema.js";
import { progressOf, recordOutcome } from "../harvest/attendance.js";
import { dayBefore, localDate } from "../harvest/calendar.js";
import { nameList } from "../harvest/directory.js";
import { requestPlanning } from "../harvest/planning/request.js";
import { lastAssignments, planStage } from "../harvest/plans.js";
import { promptReplan } from "../harvest/prompts.js";
import { formatDay } from "../language/format.js";
import type { Translator } from "../language/messages.js";
import { lines } from "../lists.js";
import { answer, type Chat, type Conversation, OVERSEERS } from "./conversation.js";
import { askWhatTheyWorked } from "./corrections.js";
import { afterPlanLine } from "./crew.js";
import { chargesAmong, idsOf, naming } from "./naming.js";
import { ask } from "./questions.js";

interface Absence {
  workerIds: number[];
  outcome: "absent" | "left";
  /** Whether a coordinator asked for the replan, or is to be prompted. */
  replans: boolean;
}

const recordAbsence = answer<Absence>("absence", OVERSEERS, async (chat, { workerIds, outcome, replans }) => {
  const { t, date } = chat;
  const workers = await chargesAmong(chat, workerIds);
  if (workers.length === 0) return chat.say(t("not-your-crew"));
  await recordOutcome(chat, date, workers, outcome);
  if (replans) return requestPlanning(chat, date, "replan");
  const news = (words: Translator) => words(`prompt-${outcome}`, { names: nameList(words, workers) });
  await chat.say(
    lines(
      t("crew-recorded", { day: formatDay(date, t.language) }),
      news(t),
      await afterPlanLine(chat),
      t("absent-how-to-undo"),
    ),
  );
  await promptReplan(chat, date, news);
});

/** Takes workers off the open day. Where it decides their pay, it first asks whether they came at all. */
export async function markAbsent(chat: Chat, workers: Person[], { replans }: { replans: boolean }): Promise<void> {
  const { t } = chat;
  const progress = [...(await progressOf(chat, chat.date, workers)).values()];
  // /replan NAMES means no-shows, and must be quick. Only a whole shift's wage is worth stopping it for.
  const isInDoubt = replans ? progress.includes("first-shift-done") : progress.length > 0;
  const absence = { workerIds: idsOf(workers), replans };
  if (!isInDoubt) return recordAbsence.run(chat, { data: { ...absence, outcome: "absent" }, text: "" });
  await ask(chat, t("absent-which", { names: nameList(t, workers) }), [
    recordAbsence.choice(t("absent-never-came"), { ...absence, outcome: "absent" }),
    recordAbsence.choice(t("absent-left-early"), { ...absence, outcome: "left" }),
  ]);
}

const absentOn = answer<{ workerIds: number[]; date: string }>("absent-on", OVERSEERS, async (chat, data) => {
  const workers = await chargesAmong(chat, data.workerIds);
  await (data.date === chat.date ? markAbsent(chat, workers, { replans: false }) : askWhatTheyWorked(chat, workers));
});

/** Between one day's close and the next one's work, a no-show could belong to either. */
async function likelyDates(chat: Chat, workers: Person[]): Promise<string[]> {
  const closed = dayBefore(chat.date);
  if ((await lastAssignments(chat.tx, closed, idsOf(workers))).size === 0) return [chat.date];
  const isEveningBefore = localDate(chat.at, chat.timeZone) < chat.date;
  const { isPublished } = await planStage(chat.tx, chat.date);
  if (isEveningBefore === isPublished) return [closed, chat.date];
  return [isPublished ? chat.date : closed];
}

const absentNamed = naming<null>({
  name: "absent-named",
  roles: OVERSEERS,
  waitsForAll: true,
  async run(chat, workers) {
    const { t } = chat;
    const choices = (await likelyDates(chat, workers)).map((date) =>
      absentOn.choice(formatDay(date, t.language).phrase, { workerIds: idsOf(workers), date }),
    );
    if (choices.length === 1) return absentOn.run(chat, { data: choices[0]?.data, text: "" });
    await ask(chat, t("absent-which-day", { names: nameList(t, workers) }), choices);
  },
});

export const attendanceConversation: Conversation = {
  commands: [
    {
      name: "absent",
      roles: OVERSEERS,
      run: (chat, names) => (names ? absentNamed.start(chat, names, null) : chat.say(chat.t("absent-needs-names"))),
    },
  ],
  answers: [absentNamed.answer, absentOn, recordAbsence],
};
