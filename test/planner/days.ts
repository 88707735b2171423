import { readFileSync } from "node:fs";
import { DEFAULT_CLASSES } from "../../src/planner/defaults.js";
import type { Day, Field, Shift, Worker } from "../../src/planner/index.js";

export const example = (name: string): Day =>
  JSON.parse(readFileSync(new URL(`../../examples/days/${name}.json`, import.meta.url), "utf8"));

/** The paper's six days, with their proved least costs. */
export const SAMPLES = {
  "sample-1": 1520,
  "sample-3": 4700,
  "sample-4-day-1": 4820,
  "sample-4-day-2": 4800,
  "sample-5-day-1": 5960,
  "sample-5-day-2": 5820,
};

/** Seeded numbers from 0 up to 1. */
export function randomFrom(seed: number) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

const HIGHER_WAGES = { normal: { halfDayWage: 50, fullDayWage: 70 }, powerful: { halfDayWage: 60, fullDayWage: 90 } };
const CREW_SIZE = 12;

const total = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

function capacityOf({ class: name, shifts }: Worker) {
  const { firstShift, secondShift } = DEFAULT_CLASSES[name];
  return total(firstShift) + (shifts ? 0 : total(secondShift[3]));
}

export interface Shape {
  fields: number;
  zones?: number;
  /** What the workers could pick with no waste, as a share of the area. 1.14 gives about four workers to a field. */
  hands?: number;
  /** Whether a third of the fields have area left from yesterday. */
  lastDay?: boolean;
  /** How many zones each crew can reach; without it, all. */
  reach?: number;
}

/** A day like a real one: many small fields and a few large, some that pay more, and some half-day workers. */
export function generatedDay(seed: number, { fields: count, zones = 1, hands = 1.14, lastDay, reach }: Shape): Day {
  const random = randomFrom(seed);
  const fields = Array.from({ length: count }, (_, index): Field => {
    const areaM2 = 50 * Math.round(10 + 680 * random() ** 2.8);
    return {
      id: `f${index + 1}`,
      areaM2,
      zone: `z${index % zones}`,
      ...(random() < 0.2 && { wages: HIGHER_WAGES }),
      ...(lastDay && random() < 0.33 && { lastDayM2: 50 * Math.floor((areaM2 * random()) / 100) }),
    };
  });
  const workers: Worker[] = [];
  for (let leftM2 = hands * total(fields.map(({ areaM2 }) => areaM2)); leftM2 > 0; ) {
    const crew = Math.floor(workers.length / CREW_SIZE);
    const luck = random();
    const worker: Worker = {
      id: `w${workers.length + 1}`,
      class: random() < 0.4 ? "powerful" : "normal",
      crew: `c${crew + 1}`,
      ...(luck < 0.2 && { shifts: [(luck < 0.12 ? 1 : 2) as Shift] }),
      ...(reach && { zones: Array.from({ length: reach }, (_, step) => `z${(crew + step) % zones}`) }),
    };
    workers.push(worker);
    leftM2 -= capacityOf(worker);
  }
  return { fields, workers };
}
