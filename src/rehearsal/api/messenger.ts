import type { Update } from "grammy/types";
import { type Attachment, Chat } from "./chat.js";
import { CommandMenus } from "./command-menus.js";
import type { Dialect } from "./dialect.js";
import type { FloodControl } from "./flood-control.js";
import { UpdateQueue } from "./update-queue.js";
import { Webhook } from "./webhook.js";

const ANSWER_TAP_WITHIN_MS = 15_000;

/** Everything that the messaging service knows. The bot's calls work on one side of it and phones on the other. */
export class Messenger {
  readonly updates = new UpdateQueue();
  readonly webhook = new Webhook(this.updates);
  readonly menus = new CommandMenus();
  readonly files = new Map<string, Attachment>();
  private readonly chats = new Map<number, Chat>();
  private readonly openTaps = new Map<string, { chat: Chat; at: number }>();

  constructor(
    readonly dialect: Dialect,
    private readonly now: () => Date,
    readonly floodControl: FloodControl | undefined,
  ) {}

  get date(): number {
    return Math.floor(this.now().getTime() / 1000);
  }

  chat(id: number): Chat {
    const chat =
      this.chats.get(id) ??
      new Chat(id < 0 ? { id, type: "group", title: "Group" } : { id, type: "private", first_name: String(id) });
    this.chats.set(id, chat);
    return chat;
  }

  storeFile(file: Attachment): { file_id: string; file_unique_id: string; file_size: number } {
    const id = `file_${this.files.size + 1}`;
    this.files.set(id, file);
    return { file_id: id, file_unique_id: id, file_size: file.bytes.length };
  }

  /** Numbers a new update and queues it. */
  announce(content: Omit<Update, "update_id">): Update {
    const update = { update_id: this.updates.nextId++, ...content };
    this.push(update);
    return update;
  }

  push(update: Update): void {
    if (update.message) this.chat(update.message.chat.id).hasWritten = true;
    if (update.callback_query) {
      this.forgetOldTaps();
      this.openTaps.set(update.callback_query.id, { chat: this.chat(update.callback_query.from.id), at: Date.now() });
    }
    this.updates.add(update);
  }

  /** The chat of a tap that can still be answered. A tap takes one answer. */
  closeTap(id: string): Chat | undefined {
    this.forgetOldTaps();
    const tap = this.openTaps.get(id);
    this.openTaps.delete(id);
    return tap?.chat;
  }

  private forgetOldTaps(): void {
    for (const [id, tap] of this.openTaps) {
      if (Date.now() - tap.at > ANSWER_TAP_WITHIN_MS) this.openTaps.delete(id);
    }
  }
}
