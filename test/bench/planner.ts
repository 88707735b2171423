// `npm run bench`: Golchin beside two general solvers, and on generated days. Prints docs/planner-benchmark.md's
// tables.
import { execFileSync } from "node:child_process";
import { cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { example, SAMPLES, type Shape, seedsUpTo, total } from "../planner/days.js";
import { type Baseline, countsOnHighs, paperOnGlpk } from "./planner-baselines.js";
import type { Run, Task } from "./planner-run.js";

const CAP_SECONDS = 10;
const WARM_RUNS = 9;

/** In a process of its own, so that its first solve is cold and its memory is its own. */
function run(task: Task): Run[] {
  const script = fileURLToPath(new URL("planner-run.ts", import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ["--import", "tsx", script, JSON.stringify(task)], { encoding: "utf8" }),
  );
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const geometricMean = (values: number[]) => Math.exp(total(values.map(Math.log)) / values.length);
const time = (ms: number) => (ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(1)} s`);
const figure = (value: number) => Math.round(value).toLocaleString("en");
const percent = (share: number, digits: number) => `${(100 * share).toFixed(digits)}%`;
const verdict = (isMet: boolean) => (isMet ? "met" : "**missed**");
const row = (...cells: (string | number)[]) => console.log(`| ${cells.join(" | ")} |`);

function header(...cells: string[]) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

function outcome({ ms, cost, isProved }: Baseline): string {
  return cost === undefined ? "no plan" : isProved ? `proved in ${time(ms)}` : `${cost}, unproved`;
}

async function paperDays() {
  header(
    "day",
    "least cost",
    "Golchin, warm",
    "Golchin, first solve",
    "HiGHS, count model",
    "glpk.js, the paper's model",
  );
  const ratios = { warm: [] as number[], first: [] as number[] };
  for (const [name, cost] of Object.entries(SAMPLES)) {
    const runs = run({ days: Array(1 + WARM_RUNS).fill(name) });
    if (runs.some((each) => !each.isProved || each.cost !== cost)) throw new Error(`${name} was not proved at ${cost}`);
    const [first, warm] = [runs[0].ms, median(runs.slice(1).map(({ ms }) => ms))];
    const highs = await countsOnHighs(example(name), CAP_SECONDS);
    row(name, cost, time(warm), time(first), outcome(highs), outcome(await paperOnGlpk(example(name), CAP_SECONDS)));
    ratios.warm.push(Math.min(highs.ms, CAP_SECONDS * 1000) / warm);
    ratios.first.push(Math.min(highs.ms, CAP_SECONDS * 1000) / first);
  }
  header("times as fast as HiGHS", "geometric mean", "target");
  for (const [label, values, target] of [
    ["warm", ratios.warm, 50],
    ["first solve", ratios.first, 10],
  ] as const) {
    row(label, figure(geometricMean(values)), `${target}: ${verdict(geometricMean(values) >= target)}`);
  }
}

interface Case extends Omit<Task, "days"> {
  label: string;
  shape: Shape & { classes?: number };
  seeds: number;
  target: [text: string, isMet: (run: Run) => boolean];
}

const isClose = ({ gap }: Run) => gap !== null && gap <= 0.001;
const QUICK: Case["target"] = ["0.5 s", ({ ms }) => ms <= 500];
const PROVED: Case["target"] = ["proved unless short", ({ isProved, isShort }) => isProved || isShort];
const LARGE: Case["target"] = ["3 s, 0.1%", (run) => run.ms <= 3000 && isClose(run)];

const CASES: Case[] = [
  { label: "plan", shape: { fields: 100, zones: 6 }, seeds: 10, target: QUICK },
  { label: "replan, 20 no-shows", shape: { fields: 100, zones: 6 }, absent: 20, seeds: 10, target: QUICK },
  {
    label: "replan, 20 no-shows, 4% spare",
    shape: { fields: 100, zones: 6, hands: 1.04 },
    absent: 20,
    seeds: 5,
    target: QUICK,
  },
  { label: "4% spare", shape: { fields: 30, zones: 6, hands: 1.04 }, seeds: 20, target: PROVED },
  { label: "4% spare", shape: { fields: 100, zones: 6, hands: 1.04 }, seeds: 20, target: PROVED },
  { label: "crews reach 2 zones", shape: { fields: 100, zones: 6, reach: 2 }, seeds: 5, target: PROVED },
  { label: "4 own classes", shape: { fields: 100, zones: 6, classes: 4 }, seeds: 3, target: PROVED },
  { label: "plan", shape: { fields: 1000, zones: 20 }, seeds: 5, target: LARGE },
  { label: "4% spare", shape: { fields: 1000, zones: 20, hands: 1.04 }, seeds: 5, target: LARGE },
  {
    label: "20% too few",
    shape: { fields: 1000, zones: 20, hands: 0.8, lastDay: true },
    seeds: 3,
    target: ["3 s, 97%", (run) => run.ms <= 3000 && run.lostM2 === 0 && run.pickedM2 >= 0.97 * run.capacityM2],
  },
  {
    label: "plan",
    shape: { fields: 10_000, zones: 200 },
    seeds: 3,
    timeLimitSeconds: 30,
    target: ["30 s, 1 GB, 0.1%", (run) => run.ms <= 30_000 && run.megabytes <= 1000 && isClose(run)],
  },
];

function quality(runs: Run[], isReplan: boolean): string {
  const short = runs.filter(({ gap }) => gap === null);
  const proved = runs.filter(({ isProved }) => isProved).length;
  const worstGap = Math.max(...runs.map(({ gap }) => gap ?? 0));
  const leastPicked = Math.min(...short.map(({ pickedM2, capacityM2 }) => pickedM2 / capacityM2));
  return [
    proved > 0 && `${proved} proved`,
    proved + short.length < runs.length && `${runs.length - proved - short.length} within ${percent(worstGap, 3)}`,
    short.length > 0 && `${short.length} short`,
    short.length > 0 && !isReplan && `at least ${percent(leastPicked, 1)} of capacity picked`,
  ]
    .filter(Boolean)
    .join("; ");
}

function generatedDays() {
  header(
    "work",
    "fields",
    "workers",
    "zones",
    "seeds",
    "median",
    "slowest",
    "memory",
    "result",
    "crew spread",
    "target",
  );
  for (const { label, shape, seeds, target, ...task } of CASES) {
    const runs = run({ ...task, days: seedsUpTo(seeds).map((seed) => ({ ...shape, seed })) });
    const all = (key: "ms" | "workers" | "megabytes" | "pairs") => runs.map((each) => each[key]);
    row(
      label,
      figure(shape.fields),
      figure(median(all("workers"))),
      shape.zones ?? 1,
      seeds,
      time(median(all("ms"))),
      time(Math.max(...all("ms"))),
      `${figure(Math.max(...all("megabytes")))} MB`,
      quality(runs, task.absent !== undefined),
      task.absent ? "" : Math.max(...all("pairs")).toFixed(2),
      `${target[0]}: ${verdict(runs.every(target[1]))}`,
    );
  }
}

console.log(
  `${cpus().length} cores of ${cpus()[0].model.trim()}, ${figure(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}.`,
);
await paperDays();
generatedDays();
