// Times the reading of the largest rosters, and the refusal of larger ones: npx tsx test/bench/roster.ts
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { zipSync } from "fflate";
import { importRoster } from "../../src/roster/index.js";
import { DEFAULT_SETTINGS } from "../../src/settings/settings.js";
import { read, refusal, workbook } from "../roster/files.js";
import { testDatabase } from "../support/database.js";

function rows(count: number): string[][] {
  const row = (id: number) =>
    id % 5 === 0
      ? [`کشاورز ${id}`, "کشاورز", `0${9120000000 + id}`, "", "", `زمین ${id}`, "۱٫۵ هکتار", `روستا ${id % 200}`]
      : [`کارگر ${id}`, "کارگر", `0${9120000000 + id}`, `گروه ${Math.floor(id / 15)}`, "معمولی"];
  const header = ["نام", "نقش", "تلفن", "گروه", "رده", "زمین", "مساحت", "منطقه"];
  return [header, ...Array.from({ length: count }, (_, id) => row(id))];
}

const csv = (count: number) => Buffer.from(rows(count).join("\n"));
const { db, close } = await testDatabase();
const load = (file) =>
  db.transaction((tx) => importRoster({ tx, at: new Date(), actorId: null }, file, DEFAULT_SETTINGS));

const CASES = [
  ["read 1,000 rows of xlsx", read, workbook({ rows: rows(1000) })],
  ["read 20,000 rows of CSV", read, csv(20_000)],
  ["read 20,000 rows of xlsx", read, workbook({ rows: rows(20_000) })],
  ["import 20,000 rows of CSV", load, csv(20_000)],
  ["import them again", load, csv(20_000)],
  ["refuse 20,001 rows of CSV", refusal, csv(20_001)],
  ["refuse 20,001 rows of xlsx", refusal, workbook({ rows: rows(20_001) })],
  ["refuse 5 MB of short lines", refusal, `name,role${"\na".repeat(2_500_000)}`],
  ["refuse 51 MB unpacked", refusal, zipSync({ "xl/workbook.xml": new Uint8Array(51 * 2 ** 20) })],
];

console.log("| work | seconds | CPU seconds | longest pause (ms) |\n| --- | --- | --- | --- |");
for (const [name, run, file] of CASES) {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  await sleep(10);
  const [began, cpuBefore] = [performance.now(), process.cpuUsage()];
  await run(file);
  const { user, system } = process.cpuUsage(cpuBefore);
  const seconds = [(performance.now() - began) / 1e3, (user + system) / 1e6].map((time) => time.toFixed(2));
  await sleep(10);
  console.log(`| ${name} | ${seconds.join(" | ")} | ${Math.round(delay.max / 1e6)} |`);
}
await close();
// The test database is kept for a next user, and would hold the process open.
process.exit();
