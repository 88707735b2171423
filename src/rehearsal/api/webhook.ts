import type { Update, WebhookInfo } from "grammy/types";
import { badRequest } from "./refusal.js";
import type { UpdateQueue } from "./update-queue.js";

const LOOPBACK_HOSTS = new Set(["127.0.0.1", "localhost", "[::1]"]);
const RETRY_MS = 200;
const ANSWER_WITHIN_MS = 10_000;

const senderOf = (update: Update) =>
  (update.message ?? update.edited_message ?? update.callback_query ?? update.my_chat_member)?.from?.id ?? 0;

/** Posts each update until it is answered with 2xx: in order for each sender, and senders side by side. */
export class Webhook {
  private target?: { url: string; secret?: string; connections: number };
  private readonly busySenders = new Set<number>();
  private lastError?: { last_error_date: number; last_error_message: string };
  private paused = false;

  constructor(private readonly queue: UpdateQueue) {
    queue.on("update", () => this.deliver());
  }

  get isSet(): boolean {
    return this.target !== undefined;
  }

  get info(): WebhookInfo {
    return {
      url: this.target?.url ?? "",
      has_custom_certificate: false,
      pending_update_count: this.queue.pending.length,
      ...this.lastError,
    };
  }

  set(url: string, secret: string | undefined, connections: number): void {
    const address = URL.canParse(url) ? new URL(url) : undefined;
    if (!address || !/^https?:$/.test(address.protocol) || !LOOPBACK_HOSTS.has(address.hostname)) {
      throw badRequest("bad webhook: this server delivers to loopback addresses only");
    }
    if (secret !== undefined && !/^[\w-]{1,256}$/.test(secret)) {
      throw badRequest("secret token contains unallowed characters");
    }
    this.target = { url, secret, connections };
    this.queue.interruptPoller("setWebhook request");
    this.deliver();
  }

  remove(): void {
    this.target = undefined;
    this.lastError = undefined;
  }

  setPaused(paused: boolean): void {
    this.paused = paused;
    this.deliver();
  }

  private deliver(): void {
    if (!this.target || this.paused) return;
    const { url, secret, connections } = this.target;
    for (const update of this.queue.pending) {
      if (this.busySenders.size >= connections) return;
      const sender = senderOf(update);
      if (this.busySenders.has(sender)) continue;
      this.busySenders.add(sender);
      const release = () => {
        this.busySenders.delete(sender);
        this.deliver();
      };
      post(url, secret, update).then(
        () => {
          this.queue.confirm(update);
          release();
        },
        (error: Error) => {
          this.lastError = { last_error_date: Math.floor(Date.now() / 1000), last_error_message: error.message };
          setTimeout(release, RETRY_MS).unref();
        },
      );
    }
  }
}

async function post(url: string, secret: string | undefined, update: Update): Promise<void> {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", ...(secret && { "x-telegram-bot-api-secret-token": secret }) },
    body: JSON.stringify(update),
    redirect: "manual",
    signal: AbortSignal.timeout(ANSWER_WITHIN_MS),
  });
  await response.arrayBuffer();
  if (!response.ok) throw new Error(`Wrong response from the webhook: ${response.status} ${response.statusText}`);
}
