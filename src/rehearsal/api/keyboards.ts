import { z } from "zod";
import { badRequest } from "./refusal.js";

export interface InlineButton {
  text: string;
  data?: string;
  url?: string;
}

export interface KeyboardButton {
  text: string;
  /** What a tap shares in place of sending the label. */
  shares?: "contact" | "location";
}

const [MOST_BUTTONS, MOST_IN_A_ROW, MOST_DATA_BYTES] = [100, 8, 64];

const label = z.string().min(1);
const inlineButton = z.object({ text: label, callback_data: z.string().optional(), url: z.string().optional() });
const keyboardButton = z.union([
  label.transform((text) => ({ text, request_contact: false, request_location: false })),
  z.object({ text: label, request_contact: z.boolean().optional(), request_location: z.boolean().optional() }),
]);
const markupSchema = z.object({
  inline_keyboard: z.array(z.array(inlineButton)).optional(),
  keyboard: z.array(z.array(keyboardButton)).optional(),
  remove_keyboard: z.boolean().optional(),
});

function toInlineButton({ text, callback_data: data, url }: z.infer<typeof inlineButton>): InlineButton {
  if (url) return { text, url };
  if (data === undefined) {
    throw badRequest("can't parse inline keyboard button: Text buttons are unallowed in the inline keyboard");
  }
  if (data === "" || Buffer.byteLength(data) > MOST_DATA_BYTES) throw badRequest("BUTTON_DATA_INVALID");
  return { text, data };
}

function toKeyboardButton(button: z.infer<typeof keyboardButton>): KeyboardButton {
  if (button.request_contact) return { text: button.text, shares: "contact" };
  return button.request_location ? { text: button.text, shares: "location" } : { text: button.text };
}

function readRows<Raw, Button>(rows: Raw[][], read: (button: Raw) => Button): Button[][] {
  if (rows.flat().length > MOST_BUTTONS || rows.some((row) => row.length > MOST_IN_A_ROW)) {
    throw badRequest("reply markup is too long");
  }
  return rows.filter((row) => row.length > 0).map((row) => row.map(read));
}

/** A message's inline buttons, and the reply keyboard if the message changes it. */
export function readMarkup(markup: unknown): { buttons: InlineButton[][]; keyboard?: KeyboardButton[][] } {
  const { data } = markupSchema.safeParse(markup ?? {});
  if (!data) throw badRequest("can't parse reply keyboard markup JSON object");
  if (data.remove_keyboard) return { buttons: [], keyboard: [] };
  if (data.keyboard) return { buttons: [], keyboard: readRows(data.keyboard, toKeyboardButton) };
  return { buttons: readRows(data.inline_keyboard ?? [], toInlineButton) };
}
