import { type Assignment, checkPlan, type Day, type Plan, tally } from "../../src/planner/index.js";
import { total } from "./days.js";

export const unpickedM2 = (plan: Plan) => total(plan.unpicked.map(({ areaM2 }) => areaM2));
export const lostM2 = (plan: Plan) => total(plan.unpicked.map(({ lastDayM2 }) => lastDayM2));
export const areaM2 = (day: Day) => total(day.fields.map((field) => field.areaM2));
export const working = (plan: Plan) => [...new Set(plan.assignments.map(({ worker }) => worker))];

/** A worker's day, such as `1:f1@0+3 2:f2@0+2`: the shift, the field, the starting hour and the hours. */
export const dayOf = (plan: Plan, id: string) =>
  plan.assignments
    .filter(({ worker }) => worker === id)
    .map(({ shift, field, startHour, hours }) => `${shift}:${field}@${startHour}+${hours}`)
    .join(" ");

/** The assignments with their true cost and unpicked area. */
export function honestly(day: Day, assignments: Assignment[]) {
  const { wages, capacityM2 } = tally(day, assignments);
  const unpicked = day.fields.flatMap(({ id, areaM2, lastDayM2 = 0 }) => {
    const picked = capacityM2.get(id) ?? 0;
    return picked < areaM2 ? { field: id, areaM2: areaM2 - picked, lastDayM2: Math.max(0, lastDayM2 - picked) } : [];
  });
  return { assignments, unpicked, cost: total(wages.map(({ pay }) => pay)) };
}

/** Those that could be an hour shorter without breaking a rule or leaving more on any field. */
export function tooLong(day: Day, plan: Plan): Assignment[] {
  const left = new Map(plan.unpicked.map(({ field, areaM2 }) => [field, areaM2]));
  return plan.assignments.filter((assignment) => {
    const cut = plan.assignments.map((each) => (each === assignment ? { ...each, hours: each.hours - 1 } : each));
    const shorter = honestly(
      day,
      cut.filter(({ hours }) => hours > 0),
    );
    const isSound = checkPlan(day, { ...shorter, brokenPins: plan.brokenPins }).length === 0;
    return isSound && shorter.unpicked.every(({ field, areaM2 }) => areaM2 <= (left.get(field) ?? 0));
  });
}

export function firstShiftPairs(day: Day, plan: Plan): number {
  const crews = new Map(day.workers.map(({ id, crew }) => [id, crew]));
  const early = plan.assignments.filter(({ shift }) => shift === 1);
  return new Set(early.map(({ worker, field }) => `${crews.get(worker)} ${field}`)).size;
}

/** That many of those who work, evenly spread. */
export function noShows(plan: Plan, count: number): string[] {
  const ids = working(plan);
  return Array.from({ length: count }, (_, index) => ids[Math.floor((index * ids.length) / count)]);
}
