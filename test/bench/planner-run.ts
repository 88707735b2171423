// One process of the planner's benchmark: it runs the built planner on the days that its argument describes.
import { planDay, replanDay } from "../../dist/planner/index.js";
import { capacityOf, example, generatedDay, type Shape, total, withOwnClasses } from "../planner/days.js";
import { areaM2, firstShiftPairs, lostM2, noShows, unpickedM2 } from "../planner/measures.js";

export interface Task {
  days: (string | (Shape & { seed: number; classes?: number }))[];
  /** Measures a replan at 05:20 after this many no-shows, in place of the plan. */
  absent?: number;
  timeLimitSeconds?: number;
}

async function measure(source: Task["days"][number], { absent, timeLimitSeconds }: Task) {
  let day = typeof source === "string" ? example(source) : generatedDay(source.seed, source);
  if (typeof source !== "string" && source.classes) day = withOwnClasses(source.seed, day, source.classes);
  let plan = await planDay(day, { timeLimitSeconds });
  if (absent) plan = await replanDay(day, plan, { absent: noShows(plan, absent), at: "05:20" }, { timeLimitSeconds });
  return {
    ms: plan.solveMs,
    cost: plan.cost,
    workers: day.workers.length,
    isProved: plan.status === "optimal",
    isShort: plan.unpicked.length > 0 && !plan.timedOut,
    gap: plan.costLowerBound === null ? null : plan.cost / plan.costLowerBound - 1,
    pickedM2: areaM2(day) - unpickedM2(plan),
    capacityM2: total(day.workers.map((worker) => capacityOf(worker, day.classes))),
    lostM2: lostM2(plan),
    pairs: firstShiftPairs(day, plan) / (day.fields.length + new Set(day.workers.map(({ crew }) => crew)).size),
    megabytes: process.resourceUsage().maxRSS / 1024,
  };
}

export type Run = Awaited<ReturnType<typeof measure>>;

const task: Task = JSON.parse(process.argv[2]);
const runs: Run[] = [];
for (const source of task.days) runs.push(await measure(source, task));
console.log(JSON.stringify(runs));
