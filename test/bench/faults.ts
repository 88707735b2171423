// Plays seeded mornings against real processes while everything fails: npm run faults -- --mornings 3
import { parseArgs } from "node:util";
import { serverUrl } from "../support/database.js";
import { runMorning } from "./faults/morning.js";

const { values } = parseArgs({
  options: {
    mornings: { type: "string", default: "3" },
    seed: { type: "string", default: "1" },
    parallel: { type: "string", default: "3" },
  },
});
const [mornings, firstSeed, parallel] = (["mornings", "seed", "parallel"] as const).map((name) => {
  if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} takes a whole number from 1 up.`);
  return Number(values[name]);
});

const LOG_LINES_SHOWN = 30;
const seeds = Array.from({ length: mornings }, (_, index) => firstSeed + index);
const results: Awaited<ReturnType<typeof runMorning>>[] = [];

async function takeTurns(): Promise<void> {
  for (let seed = seeds.shift(); seed !== undefined; seed = seeds.shift()) {
    const result = await runMorning(seed);
    results.push(result);
    const { setting, defects, counts, log } = result;
    console.error(`Seed ${seed} (${setting}), killed ${counts.kills} times: ${defects.join("\n  ") || "nothing lost"}`);
    if (defects.length > 0) console.error(log.split("\n").slice(-LOG_LINES_SHOWN).join("\n"));
  }
}

// Each child process is ended by an exit listener of its own.
process.setMaxListeners(0);
await Promise.all(Array.from({ length: parallel }, takeTurns));

const total = (name: keyof (typeof results)[number]["counts"]) =>
  results.reduce((sum, { counts }) => sum + counts[name], 0).toLocaleString("en");
const failed = results.filter(({ defects }) => defects.length > 0);
console.log(`| ${mornings} mornings on ${serverUrl ? "PostgreSQL" : "PGlite"}, from seed ${firstSeed} | |
| --- | --- |
| \`kill -9\` | ${total("kills")} |
| outages of the messenger | ${total("outages")} |
| injected 429s, 5xx, dropped connections | ${total("tooFast")}; ${total("serverErrors")}; ${total("dropped")} |
| reports checked | ${total("reports")} |
| workers' phones checked | ${total("workers")} |
| plan messages on them, and repeats among those | ${total("notices")}; ${total("repeats")} |
| mornings with a loss or any other defect | ${failed.length} |`);
process.exitCode = failed.length > 0 ? 1 : 0;
