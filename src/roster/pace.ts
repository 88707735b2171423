import { setImmediate } from "node:timers/promises";

const LONGEST_TURN_MS = 20;

/** Goes through many items, pausing now and then so that the bot goes on answering meanwhile. */
export async function paced<Item>(items: Iterable<Item>, visit: (item: Item) => void): Promise<void> {
  let turnBegan = performance.now();
  for (const item of items) {
    visit(item);
    if (performance.now() - turnBegan < LONGEST_TURN_MS) continue;
    await setImmediate();
    turnBegan = performance.now();
  }
}
