/** An error answer of the Bot API. Descriptions are Telegram's own, since clients tell errors apart by them. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    description: string,
    readonly retryAfter?: number,
  ) {
    super(description);
  }

  toJSON() {
    const parameters = this.retryAfter === undefined ? undefined : { retry_after: this.retryAfter };
    return { ok: false, error_code: this.status, description: this.message, parameters };
  }
}

export const badRequest = (cause: string) => new Refusal(400, `Bad Request: ${cause}`);

export const tooManyRequests = (seconds: number) =>
  new Refusal(429, `Too Many Requests: retry after ${seconds}`, seconds);

export const blockedByUser = () => new Refusal(403, "Forbidden: bot was blocked by the user");
