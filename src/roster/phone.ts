import { localDigits } from "../language/format.js";
import type { Language } from "../language/language.js";
import { cleanText, latinDigits } from "../language/text.js";
import { refuse } from "./remarks.js";

const IRANIAN = /^(?:(?:\+|00)?980?|0)([1-9]\d{9})$|^(9\d{9})$/;
const FOREIGN = /^(?:\+|00)(?!98)([1-9]\d{7,14})$/;
const SCIENTIFIC = /^(\d)(?:[.,٫](\d+))?e\+?(\d+)$/i;

function normalPhone(text: string): string | undefined {
  // In right-to-left text people type the plus last, so that it shows first.
  const digits = text.replace(/[\s\u200c().,٬/'"=\p{Pd}]/gu, "").replace(/^(\d+)\+$/, "+$1");
  const iranian = IRANIAN.exec(digits);
  if (iranian) return `+98${iranian[1] ?? iranian[2]}`;
  const foreign = FOREIGN.exec(digits);
  return foreign ? `+${foreign[1]}` : undefined;
}

/** A phone in international form. One with no country code is Iranian. */
export function readPhone(typed: string): string {
  let text = latinDigits(cleanText(typed.normalize("NFKC"))).replace(/^(\d{10,})[.,]0+$/, "$1");
  const [, first, decimals = "", exponent] = SCIENTIFIC.exec(text) ?? [];
  if (first) text = decimals.length === Number(exponent) ? first + decimals : refuse("phone-rounded");
  return normalPhone(text) ?? refuse("phone-wrong");
}

/** A contact card's number has its country code, with or without the plus. */
export function contactPhone(number: string): string | undefined {
  return normalPhone(/^[1-9]/.test(number) ? `+${number}` : number);
}

const DIGITS_SHOWN = 4;

/** Enough of a phone to tell it from another. */
export const phoneEnding = (phone: string, language: Language): string =>
  `…${localDigits(phone.slice(-DIGITS_SHOWN), language)}`;

/** A stored phone as it is dialled in Iran. */
export const spellPhone = (phone: string): string => phone.replace(/^\+98/, "0");
