import type { ReportKind } from "../db/schema.js";
import { type Button, button } from "../delivery/message.js";
import type { Translator } from "../language/messages.js";

/** Buttons outlive the message that brings them, so each names the day and the plan that it is about. */
export function planButton(
  t: Translator,
  name: "ok" | "cant" | "publish" | "hold" | "replan",
  date: string,
  version: number,
): Button {
  return button(t(`button-${name}`), name, date, version);
}

export const SHARES = { none: 0, quarter: 0.25, half: 0.5, all: 1 } as const;
export type AreaTap = keyof typeof SHARES | "same";

export function areaButtons(
  t: Translator,
  kind: ReportKind,
  date: string,
  fieldId: number,
  rows: AreaTap[][],
): Button[][] {
  return rows.map((row) => row.map((tap) => button(t(`area-tap-${tap}`), "area", kind, date, fieldId, tap)));
}
