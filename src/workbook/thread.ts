import { parentPort } from "node:worker_threads";
import { buildWorkbook } from "./season.js";

parentPort?.once("message", async (job: Parameters<typeof buildWorkbook>) => {
  parentPort?.postMessage(await buildWorkbook(...job));
});
