export const LANGUAGES = ["fa", "en"] as const;
export type Language = (typeof LANGUAGES)[number];
