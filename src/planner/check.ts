// The second opinion on every plan. It imports nothing from the solver, and works each rule out in its own way,
// hour by hour, so that one mistake cannot be in both.
import { DEFAULT_CLASSES } from "./defaults.js";
import type { Assignment, Day, Field, Plan, Worker, WorkerClass } from "./types.js";

type Claims = Pick<Plan, "assignments" | "cost" | "unpicked"> & Partial<Plan>;

/** One worker's six hours: the field that they are on in each, if any. */
type Timesheet = (Field | undefined)[];

/** Lists each rule that the plan breaks and each figure that it gets wrong. A sound plan has none. */
export function checkPlan(day: Day, plan: Claims): string[] {
  const faults: string[] = [];
  const fields = new Map(day.fields.map((field) => [field.id, field]));
  const workers = new Map(day.workers.map((worker) => [worker.id, worker]));
  const classes = new Map(Object.entries(day.classes ?? DEFAULT_CLASSES));

  const timesheets = new Map<Worker, Timesheet>();
  for (const assignment of plan.assignments) {
    const worker = workers.get(assignment.worker);
    const field = fields.get(assignment.field);
    if (!worker) faults.push(`${assignment.worker} is not one of the day's workers`);
    else if (!field) faults.push(`${assignment.field} is not one of the day's fields`);
    else {
      const timesheet = timesheets.get(worker) ?? Array.from<Field | undefined>({ length: 6 });
      timesheets.set(worker, timesheet);
      const fault = enter(timesheet, assignment, worker, field);
      if (fault) faults.push(`${worker.id} ${fault}`);
    }
  }

  let cost = 0;
  const picked = new Map<Field, number>();
  for (const [worker, timesheet] of timesheets) {
    const rates = classes.get(worker.class);
    const fault = rates ? breakFault(timesheet) : `is of the unknown class ${worker.class}`;
    if (fault) faults.push(`${worker.id} ${fault}`);
    if (!rates) continue;
    cost += pay(timesheet, worker, rates);
    pick(timesheet, rates, picked);
  }

  if (cost !== plan.cost) faults.push(`the wages come to ${cost}, not ${plan.cost}`);
  return [...faults, ...unpickedFaults(day, plan, picked), ...proofFaults(plan), ...pinFaults(day, plan, timesheets)];
}

/** Rule 1, availability and reach. */
function enter(timesheet: Timesheet, assignment: Assignment, worker: Worker, field: Field): string | undefined {
  const { shift, hours, startHour = 0 } = assignment;
  if (!(worker.shifts ?? [1, 2]).includes(shift)) return `does not offer shift ${shift}`;
  if (worker.zones && !worker.zones.some((zone) => zone === field.zone)) return `cannot reach ${field.id}`;
  if (![0, 1, 2].includes(startHour) || ![1, 2, 3].includes(hours) || startHour + hours > 3) {
    return `has hours that do not fit shift ${shift}`;
  }
  const opening = shift === 1 ? 0 : 3;
  if (timesheet.slice(opening, opening + 3).some(Boolean)) return `has two assignments in shift ${shift}`;
  timesheet.fill(field, opening + startHour, opening + startHour + hours);
  return undefined;
}

/** Rule 2 and zones. */
function breakFault(timesheet: Timesheet): string | undefined {
  const before = timesheet.slice(0, 3).find(Boolean);
  const after = timesheet.slice(3).find(Boolean);
  if (!before || !after) return undefined;
  if (before === after && !timesheet[2]) return `returns to ${before.id} after leaving it early`;
  return before.zone === after.zone ? undefined : "changes zone in the break";
}

/** Rule 5. */
function pay(timesheet: Timesheet, worker: Worker, rates: WorkerClass): number {
  let total = 0;
  for (const field of new Set(timesheet)) {
    if (!field) continue;
    const wages = Object.entries(field.wages ?? {}).find(([name]) => name === worker.class)?.[1] ?? rates;
    total += timesheet.filter((place) => place === field).length >= 4 ? wages.fullDayWage : wages.halfDayWage;
  }
  return total;
}

/** Rule 3. */
function pick(timesheet: Timesheet, rates: WorkerClass, picked: Map<Field, number>): void {
  const tiredness = timesheet.slice(0, 3).findLastIndex(Boolean) + 1;
  const speeds = [[...rates.firstShift], [...(rates.secondShift[tiredness] ?? [])]];
  timesheet.forEach((field, hour) => {
    if (field) picked.set(field, (picked.get(field) ?? 0) + (speeds[hour < 3 ? 0 : 1]?.shift() ?? 0));
  });
}

/** Rule 4: whatever is not picked is owned up to. */
function unpickedFaults(day: Day, plan: Claims, picked: Map<Field, number>): string[] {
  const claims = new Map(plan.unpicked.map((claim) => [claim.field, claim]));
  const faults = claims.size < plan.unpicked.length ? ["a field is listed twice as unpicked"] : [];
  for (const field of day.fields) {
    const left = (areaM2 = 0) => Math.max(0, areaM2 - (picked.get(field) ?? 0));
    const { areaM2 = 0, lastDayM2 = 0 } = claims.get(field.id) ?? {};
    claims.delete(field.id);
    if (areaM2 !== left(field.areaM2)) faults.push(`${field.id} has ${left(field.areaM2)} m² unpicked, not ${areaM2}`);
    else if (lastDayM2 !== left(field.lastDayM2)) {
      faults.push(`${field.id} loses ${left(field.lastDayM2)} m² of last-day area, not ${lastDayM2}`);
    }
  }
  return [...faults, ...[...claims.keys()].map((id) => `${id} is listed as unpicked but is not a field of the day`)];
}

/** Rule 6: a claim to be the cheapest comes with a bound that shows it. */
function proofFaults({ status, cost, costLowerBound, unpicked }: Claims): string[] {
  if (status === "optimal" && unpicked.length > 0) return ["the plan is called optimal but leaves area unpicked"];
  if (status === "optimal" && costLowerBound !== cost) return ["the plan is called optimal but is not at its bound"];
  if (unpicked.length === 0 && (costLowerBound ?? 0) > cost) return ["the plan costs less than its lower bound"];
  return [];
}

function pinFaults(day: Day, { brokenPins }: Claims, timesheets: Map<Worker, Timesheet>): string[] {
  if (!brokenPins) return [];
  const named = new Set(brokenPins.map(({ worker }) => worker));
  return day.workers.flatMap((worker) => {
    if (worker.pinnedTo === undefined || named.has(worker.id)) return [];
    const places = (timesheets.get(worker) ?? []).filter(Boolean);
    const kept = places.length > 0 && places.every((field) => field?.id === worker.pinnedTo);
    return kept ? [] : [`${worker.id}'s pin to ${worker.pinnedTo} is neither kept nor named`];
  });
}
