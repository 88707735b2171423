import { and, eq } from "drizzle-orm";
import { recordChange } from "../db/changes.js";
import type { Database } from "../db/database.js";
import { type AttendanceKind, attendance, type Person } from "../db/schema.js";
import { type Assignment, SHIFT_HOURS, workedBy } from "../planner/index.js";
import { setOffers } from "./availability.js";
import { hoursAfter, timeOnDay } from "./calendar.js";
import { beginChange } from "./days.js";
import { lastAssignments, publishedPlan, shiftStartsOf } from "./plans.js";
import type { Scope } from "./scope.js";
import { settleDay } from "./settlement/settle.js";

/** What became of a worker's day. "left" is at `scope.at`. */
export type Outcome = "absent" | "declined" | "left" | "first-only" | "second-only" | "as-planned";

const rowOf = (date: string, workerId: number) => and(eq(attendance.date, date), eq(attendance.workerId, workerId));

export async function attendanceOf(db: Database, date: string, workerId: number): Promise<AttendanceKind | undefined> {
  return (await db.select().from(attendance).where(rowOf(date, workerId)))[0]?.kind;
}

/** Those of the workers who have declined, not come or left. */
export async function listGone(db: Database, date: string, workers: Person[]): Promise<Person[]> {
  const rows = await db.select({ id: attendance.workerId }).from(attendance).where(eq(attendance.date, date));
  const gone = new Set(rows.map(({ id }) => id));
  return workers.filter(({ id }) => gone.has(id));
}

async function store(scope: Scope, date: string, workerId: number, kind: AttendanceKind, worked: Assignment[]) {
  await scope.tx
    .insert(attendance)
    .values({ date, workerId, kind, worked })
    .onConflictDoUpdate({ target: [attendance.date, attendance.workerId], set: { kind, worked } });
  await recordChange(scope, "attendance", { date, workerId, kind, worked });
}

/** How far into their work each of these workers should be by now; those yet to start are missing. */
export async function progressOf(scope: Scope, date: string, workers: Person[]) {
  const progress = new Map<number, "starting" | "an-hour-done" | "first-shift-done">();
  const plan = await publishedPlan(scope.tx, date);
  const now = timeOnDay(date, scope.at, scope.timeZone);
  if (!plan || !now) return progress;
  const starts = shiftStartsOf(plan.input);
  const ids = workers.map((worker) => worker.id);
  for (const [id, own] of await lastAssignments(scope.tx, date, ids)) {
    const hasReached = ({ shift }: Assignment, hour: number) => hoursAfter(starts[shift === 1 ? 0 : 1], hour) <= now;
    if (own.some((stint) => stint.shift === 1 && hasReached(stint, SHIFT_HOURS))) progress.set(id, "first-shift-done");
    else if (own.some((stint) => hasReached(stint, stint.startHour + 1))) progress.set(id, "an-hour-done");
    else if (own.some((stint) => hasReached(stint, stint.startHour))) progress.set(id, "starting");
  }
  return progress;
}

/** On an open day this is news for the next replan. On a closed one it corrects the wages, and tells those affected. */
export async function recordOutcome(scope: Scope, date: string, workers: Person[], outcome: Outcome): Promise<void> {
  const { closedAt } = await beginChange(scope.tx, date);
  if (!closedAt && (outcome === "first-only" || outcome === "second-only")) {
    await setOffers(scope, date, workers, outcome === "first-only" ? "first" : "second", { prompt: false });
    return;
  }
  const plan = await publishedPlan(scope.tx, date);
  const time = timeOnDay(date, scope.at, scope.timeZone);
  const kept: Record<Outcome, (planned: Assignment[]) => Assignment[]> = {
    absent: () => [],
    declined: () => [],
    left: (planned) => (plan && time ? workedBy(plan.input, planned, time) : []),
    "first-only": (planned) => planned.filter(({ shift }) => shift === 1),
    "second-only": (planned) => planned.filter(({ shift }) => shift === 2),
    "as-planned": (planned) => planned,
  };
  const kind = outcome === "absent" || outcome === "declined" || outcome === "left" ? outcome : "corrected";
  const ids = workers.map((worker) => worker.id);
  const planned = await lastAssignments(scope.tx, date, ids);
  for (const id of ids) await store(scope, date, id, kind, kept[outcome](planned.get(id) ?? []));
  if (closedAt) await settleDay(scope, date);
}

/** Sets what a worker really did on a closed day, whatever the plan said. */
export async function correctHours(scope: Scope, date: string, workerId: number, worked: Assignment[]): Promise<void> {
  await beginChange(scope.tx, date);
  await store(scope, date, workerId, "corrected", worked);
  await settleDay(scope, date);
}

export async function takeBackDecline(scope: Scope, date: string, workerId: number): Promise<void> {
  await beginChange(scope.tx, date);
  await scope.tx.delete(attendance).where(and(rowOf(date, workerId), eq(attendance.kind, "declined")));
  await recordChange(scope, "decline-taken-back", { date, workerId });
}
