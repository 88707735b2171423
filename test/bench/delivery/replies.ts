import { setTimeout as sleep } from "node:timers/promises";
import type { BotApi, Phone } from "../../../src/rehearsal/api/index.js";
import { chanceOf } from "./chance.js";
import { waitFor } from "./cooperative.js";
import { LATENCY_MS } from "./scene.js";

export interface Reply {
  /** From the update's reaching the bot until the reply leaves it. */
  inBotMs: number;
  /** From the person's sending until the reply is in their chat, with the network and the wait for a poll. */
  seenMs: number;
}

export function percentile(values: number[], share: number): number {
  return Math.round(values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]);
}

async function timeReply(api: BotApi, write: () => Phone): Promise<Reply> {
  const [sentAt, callsBefore] = [Date.now(), api.calls.length];
  const phone = write();
  const before = phone.received.length;
  await waitFor(`the reply to ${phone.name}`, () => phone.received.length > before);
  const { at } = phone.received[before];
  const handedOver = api.calls.slice(callsBefore).find(({ method }) => method === "getUpdates")?.at ?? sentAt;
  return { inBotMs: at - handedOver - LATENCY_MS, seenMs: at - sentAt };
}

/** For as long as the work lasts, somebody new writes at random moments. */
export async function repliesDuring(work: Promise<unknown>, api: BotApi, perSecond: number, write: () => Phone) {
  const chance = chanceOf("replies");
  const ended = work.then(() => true);
  const replies: Promise<Reply>[] = [];
  while (!(await Promise.race([ended, sleep((2000 * chance.fraction()) / perSecond)]))) {
    replies.push(timeReply(api, write));
  }
  return Promise.all(replies);
}
