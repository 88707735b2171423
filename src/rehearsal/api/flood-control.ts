import type { Quota } from "./dialect.js";
import { tooManyRequests } from "./refusal.js";

const CHAT_GAP_MS = 1000;

/** Counts new messages in real time. Edits and answers to taps have no published limit, so they pass. */
export class FloodControl {
  private readonly recent: number[] = [];
  private readonly lastByChat = new Map<number, number>();
  private readonly memory: number;

  constructor(private readonly quotas: Quota[]) {
    this.memory = Math.max(...quotas.map((quota) => quota.messages));
  }

  admit(chatId: number): void {
    const now = Date.now();
    const freeAt = Math.max(
      (this.lastByChat.get(chatId) ?? 0) + CHAT_GAP_MS,
      ...this.quotas.map((quota) => (this.recent.at(-quota.messages) ?? 0) + quota.windowMs),
    );
    if (freeAt > now) throw tooManyRequests(Math.ceil((freeAt - now) / 1000));
    this.lastByChat.set(chatId, now);
    if (this.recent.push(now) > this.memory) this.recent.shift();
  }
}
