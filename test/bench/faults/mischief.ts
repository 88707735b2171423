import { setTimeout as sleep } from "node:timers/promises";
import type { BotApi, Fault } from "../../../src/rehearsal/api/index.js";
import type { Chance } from "../delivery/chance.js";
import { waitFor } from "../delivery/cooperative.js";
import type { Instance } from "./instance.js";

/** The share of all calls that meets each fault. */
const FAULTS: { name: "tooFast" | "serverErrors" | "dropped"; share: number; fault: Fault }[] = [
  { name: "tooFast", share: 0.02, fault: { status: 429, retryAfter: 1 } },
  { name: "serverErrors", share: 0.02, fault: { status: 500 } },
  { name: "serverErrors", share: 0.02, fault: { status: 502 } },
  { name: "dropped", share: 0.03, fault: "drop-request" },
  { name: "dropped", share: 0.03, fault: "drop-response" },
];

/** All that goes wrong in one morning. */
export class Mischief {
  readonly counts = { tooFast: 0, serverErrors: 0, dropped: 0, outages: 0 };
  /** Messages that arrived without the bot's hearing of it, so that it is right to repeat them. */
  unacknowledged = 0;
  private calls = 0;

  constructor(
    private readonly api: BotApi,
    private readonly instances: Instance[],
    private readonly chance: Chance,
    callChance: Chance,
  ) {
    api.fault = ({ method }) => {
      this.calls++;
      let draw = callChance.fraction();
      const hit = FAULTS.find(({ share }) => {
        draw -= share;
        return draw < 0;
      });
      if (hit) this.counts[hit.name]++;
      if (hit?.fault === "drop-response" && method === "sendMessage") this.unacknowledged++;
      return hit?.fault;
    };
  }

  /** Counting calls, not seconds, makes the blow land while the bot is at work, however fast the machine. */
  async strikeWithin(calls: number): Promise<void> {
    const { chance } = this;
    const due = this.calls + chance.between(0, calls);
    const [victim] = chance.shuffled(this.instances);
    const [delayMs, kind, outageMs] = [chance.between(0, 60), chance.fraction(), chance.between(500, 3000)];
    const patience = performance.now() + 3000;
    await waitFor("the moment to strike", () => this.calls >= due || performance.now() > patience);
    await sleep(delayMs);
    if (kind < 0.75) return victim.kill();
    this.counts.outages++;
    this.api.pause();
    await sleep(outageMs);
    this.api.resume();
  }
}
