export type DialectName = "telegram" | "bale";

export interface Quota {
  messages: number;
  windowMs: number;
}

export interface Dialect {
  /** What a reader sees of the text that a bot sent. */
  render(text: string): string;
  rendersParseMode: boolean;
  hasWebhookSecret: boolean;
  hasCommandScopes: boolean;
  hasCommandEntities: boolean;
  hasStartLinks: boolean;
  /** Limits over all chats together. */
  quotas: Quota[];
}

const THIRTY_A_SECOND = { messages: 30, windowMs: 1000 };

const withoutBidiEmbeddings = (text: string) => text.replace(/[\u202a-\u202e]/g, "");

/** Bale's traits are second-hand, so each is the harshest reading, and the size of its bulk quota is made up. */
export const DIALECTS: Record<DialectName, Dialect> = {
  telegram: {
    render: withoutBidiEmbeddings,
    rendersParseMode: true,
    hasWebhookSecret: true,
    hasCommandScopes: true,
    hasCommandEntities: true,
    hasStartLinks: true,
    quotas: [THIRTY_A_SECOND],
  },
  bale: {
    render: (text) =>
      withoutBidiEmbeddings(text)
        .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
        .replace(/[*_[\]]/g, ""),
    rendersParseMode: false,
    hasWebhookSecret: false,
    hasCommandScopes: false,
    hasCommandEntities: false,
    hasStartLinks: false,
    quotas: [THIRTY_A_SECOND, { messages: 40, windowMs: 3000 }],
  },
};
