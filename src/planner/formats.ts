import { z } from "zod";
import { minutesOf, TIME_OF_DAY } from "./clock.js";
import { DEFAULT_CLASSES, SHIFT_HOURS } from "./defaults.js";
import { type Fault, likelyMeant, mustBe, parseWith, throwFaults } from "./format-faults.js";
import type { Day, News, PreviousPlan, Wages } from "./types.js";

const MOST = { fields: 20_000, workers: 100_000 };
const MOST_AREA_M2 = 1e9;
const MOST_WAGE = 1e10;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Keys that are not ours are dropped, unless they look like a slip for one of ours that is absent. */
function record<Shape extends z.ZodRawShape>(shape: Shape) {
  const known = Object.keys(shape);
  const slips = new Map<string, string | undefined>();
  return z.preprocess(
    (value, context) => {
      for (const key of isRecord(value) ? Object.keys(value) : []) {
        if (known.includes(key)) continue;
        if (slips.size > 1000) slips.clear();
        if (!slips.has(key)) slips.set(key, likelyMeant(key, known));
        const meant = slips.get(key);
        if (meant === undefined || Object.hasOwn(Object(value), meant)) continue;
        context.addIssue({ code: "custom", path: [key], message: `is not a known key; did you mean "${meant}"?` });
      }
      return value;
    },
    z.object(shape, mustBe("an object")),
  );
}

/** Read through a Map, because z.record drops a class called `__proto__`. */
function byClass<T>(value: z.ZodType<T>) {
  return z
    .preprocess(
      (input) => (isRecord(input) ? new Map(Object.entries(input)) : input),
      z.map(z.string(), value, mustBe("an object with a key for each class")),
    )
    .transform((map) => Object.fromEntries(map));
}

const list = <T>(item: z.ZodType<T>) => z.array(item, mustBe("a list"));
const text = z.string(mustBe("text in quotes"));
const name = text.min(1, "must not be empty");
const whole = (least: number, most: number) => {
  const wording = mustBe(`a whole number from ${least} to ${most.toLocaleString("en")}`);
  return z.number(wording).refine((value) => Number.isInteger(value) && value >= least && value <= most, wording);
};
const area = whole(0, MOST_AREA_M2);
const shift = z.literal([1, 2], mustBe("1 or 2"));
const time = z.string(mustBe("a time as HH:MM")).regex(TIME_OF_DAY, mustBe("a time as HH:MM"));
const speeds = list(whole(0, MOST_AREA_M2)).length(SHIFT_HOURS, "must list 3 speeds, one for each hour");

const wages = { halfDayWage: whole(0, MOST_WAGE), fullDayWage: whole(0, MOST_WAGE) };
const fullDayInBand = ({ halfDayWage, fullDayWage }: Wages) =>
  fullDayWage >= halfDayWage && fullDayWage <= 2 * halfDayWage;
const OUT_OF_BAND = { path: ["fullDayWage"], error: "must lie between one and two half-day wages" };

const daySchema = record({
  fields: list(
    record({
      id: name,
      areaM2: area,
      lastDayM2: area.optional(),
      zone: text.optional(),
      wages: byClass(record(wages).refine(fullDayInBand, OUT_OF_BAND)).optional(),
    }).refine((field) => (field.lastDayM2 ?? 0) <= Math.max(0, field.areaM2), {
      path: ["lastDayM2"],
      error: "is a part of areaM2, so it cannot be larger",
    }),
  ),
  workers: list(
    record({
      id: name,
      class: name,
      shifts: list(shift).optional(),
      crew: text.optional(),
      zones: list(text).optional(),
      daysWorked: z.number(mustBe("a number")).min(0, mustBe("0 or more")).optional(),
      pinnedTo: name.optional(),
    }),
  ),
  classes: byClass(
    record({
      firstShift: speeds,
      secondShift: list(speeds).length(SHIFT_HOURS + 1, "must have 4 rows, for 0 to 3 hours in the first shift"),
      ...wages,
    }).refine(fullDayInBand, OUT_OF_BAND),
  ).optional(),
  shiftStarts: z.tuple([time, time], mustBe('two times, such as ["05:00", "09:00"]')).optional(),
});

function repeatedIds(day: Day, key: "fields" | "workers"): Fault[] {
  const firstAt = new Map<string, number>();
  return day[key].flatMap(({ id }, index) => {
    if (firstAt.has(id)) return [{ path: [key, index], message: `has the same id as ${key}[${firstAt.get(id)}]` }];
    firstAt.set(id, index);
    return [];
  });
}

function unknownClasses(day: Day): Fault[] {
  const known = Object.keys(day.classes ?? DEFAULT_CLASSES);
  const check = (path: PropertyKey[], className: string) => {
    if (known.includes(className)) return [];
    return [{ path, message: `names the unknown class ${JSON.stringify(className)} (known: ${known.join(", ")})` }];
  };
  return [
    ...day.fields.flatMap((field, i) =>
      Object.keys(field.wages ?? {}).flatMap((key) => check(["fields", i, "wages"], key)),
    ),
    ...day.workers.flatMap((worker, i) => check(["workers", i, "class"], worker.class)),
  ];
}

function overlappingShifts({ shiftStarts }: Day): Fault[] {
  if (!shiftStarts || minutesOf(shiftStarts[1]) - minutesOf(shiftStarts[0]) >= SHIFT_HOURS * 60) return [];
  return [{ path: ["shiftStarts"], message: "must start the second shift at least 3 hours after the first" }];
}

/** Checks a day, as read from JSON. The error names the place and the cause of each of the first few faults. */
export function parseDay(input: unknown): Day {
  for (const [key, most] of Object.entries(MOST)) {
    const items = isRecord(input) ? input[key] : undefined;
    if (Array.isArray(items) && items.length > most) {
      throw new Error(`the day has ${items.length} ${key}, and the most that can be planned is ${most}; split it`);
    }
  }
  const day: Day = parseWith(daySchema, "the day", input);
  const repeats = [...repeatedIds(day, "fields"), ...repeatedIds(day, "workers")];
  throwFaults("the day", [...repeats, ...unknownClasses(day), ...overlappingShifts(day)], input);
  return day;
}

const planSchema = record({
  assignments: list(
    record({
      worker: name,
      shift,
      field: name,
      startHour: whole(0, SHIFT_HOURS - 1).default(0),
      hours: whole(1, SHIFT_HOURS),
    }).refine(({ startHour, hours }) => startHour + hours <= SHIFT_HOURS, "runs past the end of its shift"),
  ),
  unpicked: list(record({ field: name, areaM2: area, lastDayM2: area.default(0) })).optional(),
  madeFor: record({ areas: list(z.tuple([name, area], mustBe("a field's id and area"))), digest: text }).optional(),
});

/** Checks those parts of a plan that a replan reads. */
export function parsePreviousPlan(input: unknown): PreviousPlan {
  const plan = parseWith(planSchema, "the plan", input);
  const seen = new Set<string>();
  const twice = plan.assignments.flatMap(({ worker, shift }, index) => {
    if (seen.size < seen.add(`${shift}${worker}`).size) return [];
    return [{ path: ["assignments", index], message: `gives ${worker} a second assignment in shift ${shift}` }];
  });
  throwFaults("the plan", twice, input);
  return plan;
}

const newsSchema = record({ absent: list(text).optional(), left: list(text).optional(), at: time.optional() });

export function parseNews(input: unknown): News {
  return parseWith(newsSchema, "the news", input);
}
