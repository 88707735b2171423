import { setTimeout as sleep } from "node:timers/promises";
import { command, waitFor } from "./cooperative.js";
import { type Reply, repliesDuring } from "./replies.js";
import { areaOf, peakMegabytes, servedCooperative } from "./scene.js";

const SIZE = { fields: 1000, crews: 160, crewSize: 25, zones: 20 };
const SOLVES = 5;
const REPLIES_PER_SECOND = 5;

/** Replies to `/today` from `/plan` until its picture, over several solves of a day of 1,000 fields. */
export async function measureSolve() {
  const { api, coordinator, farmers, workers, pid, close } = await servedCooperative(SIZE);
  const pictures = () => coordinator.received.filter(({ kind }) => kind === "photo").length;
  const askers = farmers
    .slice(SOLVES)
    .flatMap((farmer, index) => [farmer, workers[index]])
    .values();
  const replies: Reply[] = [];
  for (const [index, farmer] of farmers.slice(0, SOLVES).entries()) {
    // With no news, the last draft would be shown again unsolved.
    await command(farmer, `${areaOf(index) + 500} m2`, /✅/);
    await sleep(1000);
    const solved = command(coordinator, "/plan", new RegExp(`^Draft ${index + 1}`)).then(() =>
      waitFor("the picture", () => pictures() > index),
    );
    const ask = () => {
      const asker = askers.next().value ?? coordinator;
      asker.send("/today");
      return asker;
    };
    replies.push(...(await repliesDuring(solved, api, REPLIES_PER_SECOND, ask)));
  }
  const megabytes = peakMegabytes(pid);
  await close();
  return { replies, megabytes };
}
