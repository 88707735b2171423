import { setTimeout as sleep } from "node:timers/promises";
import { command, waitFor } from "./cooperative.js";
import { repliesDuring } from "./replies.js";
import { peakMegabytes, servedCooperative, THOUSAND_WORKERS } from "./scene.js";

const REPLIES_PER_SECOND = 2;
/** By then the first workers have read their message, and their chats' second has passed. */
const READING_MS = 3000;

/** From `/publish` until the last of 1,000 workers has their message, while those already told answer `/ok`. */
export async function measureBroadcast() {
  const { api, coordinator, workers, pid, close } = await servedCooperative(THOUSAND_WORKERS);
  await command(coordinator, "/plan", /^Draft \d/);
  await waitFor("the picture", () => coordinator.received.some(({ kind }) => kind === "photo"));
  await sleep(1000);

  const toldAt = ({ received }: (typeof workers)[number]) => received[0]?.at ?? Number.POSITIVE_INFINITY;
  const publishedAt = Date.now();
  coordinator.send("/publish");
  const told = waitFor("the broadcast", () => workers.every(({ received }) => received.length > 0));
  await waitFor("the first readers", () => workers.some((worker) => toldAt(worker) < Date.now() - READING_MS));
  const silent = new Set(workers);
  const replies = await repliesDuring(told, api, REPLIES_PER_SECOND, () => {
    const [worker] = [...silent].sort((a, b) => toldAt(a) - toldAt(b));
    silent.delete(worker);
    worker.send("/ok");
    return worker;
  });

  const lastAt = Math.max(...workers.map(toldAt));
  const sends = api.calls.filter(({ method, at }) => method.startsWith("send") && at >= publishedAt && at <= lastAt);
  const megabytes = peakMegabytes(pid);
  await close();
  return {
    seconds: (lastAt - publishedAt) / 1000,
    messages: sends.length,
    refused: sends.filter(({ status }) => status !== 200).length,
    replies,
    megabytes,
  };
}
