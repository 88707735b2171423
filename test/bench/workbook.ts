// Times the export of a large season: npx tsx test/bench/workbook.ts
import { monitorEventLoopDelay } from "node:perf_hooks";
import { writeWorkbook } from "../../src/workbook/index.js";

const [DAYS, WORKERS, FIELDS] = [30, 1000, 250];

const dates = Array.from({ length: DAYS }, (_, day) => new Date(Date.UTC(2026, 9, 20 + day)).toJSON().slice(0, 10));
const place = (id) => ({ fieldId: id, field: `زمین ${id}`, farmerId: id >> 1, farmer: `کشاورز ${id >> 1}` });
const work = dates.flatMap((date, day) =>
  Array.from({ length: WORKERS }, (_, id) => ({
    date,
    workerId: id,
    worker: `کارگر ${id}`,
    crew: `گروه ${id % 40}`,
    ...place((id + day * 7) % FIELDS),
    firstShiftHours: 3,
    secondShiftHours: id % 4,
    pay: id % 4 ? 600_000 : 400_000,
  })),
);
const area = { floweredM2: 9000, carriedInM2: 500, pickedM2: 8900, carriedM2: 500, lostM2: 100 };
const areas = dates.flatMap((date) => Array.from({ length: FIELDS }, (_, id) => ({ date, ...place(id), ...area })));

const delay = monitorEventLoopDelay({ resolution: 1 });
delay.enable();
await new Promise((resolve) => setTimeout(resolve, 10));
const began = performance.now();
const bytes = await writeWorkbook({ currency: "تومان", work, areas }, "fa");
console.table({
  "assignment rows": work.length,
  seconds: Number(((performance.now() - began) / 1000).toFixed(1)),
  "longest pause of the main thread (ms)": Math.round(delay.max / 1e6),
  "file (kB)": Math.round(bytes.length / 1000),
  "peak memory (MB)": Math.round(process.resourceUsage().maxRSS / 1000),
});
