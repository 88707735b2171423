import { type Remark, refuse, remark } from "../remarks.js";

const SAMPLE_BYTES = 1000;
const MARKS = "«»‘’“”–—…×°²\u00a0\u200c-\u200f";

/** What each code page can be told by: the wrong one gives stray symbols, or two alphabets in one word. */
const NOT_PERSIAN = new RegExp(
  String.raw`[^\p{ASCII}\u0600-\u06ff${MARKS}à-ü]|[à-ü][\u0600-\u06ff]|[\u0600-\u06ff][à-ü]|[a-z][\u064b-\u0652]`,
  "u",
);
const NOT_WESTERN = new RegExp(
  String.raw`[^\p{ASCII}${MARKS}À-ÿ]|(?<![A-Za-zÀ-ÿ])[À-ÿ]{2,}(?![A-Za-zÀ-ÿ])|[À-ÿ]{4}`,
  "u",
);

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark: every separator has a zero byte, and always on the same side.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const surplus = sample.reduce((sum, byte, at) => (byte === 0 ? sum + (at % 2 === 1 ? 1 : -1) : sum), 0);
  if (Math.abs(surplus) < 3) return undefined;
  return surplus > 0 ? "utf-16le" : "utf-16be";
}

/** UTF-8 with a few damaged bytes is still UTF-8, and the rows that hold them are refused. */
function isMostlySound(utf8: string): boolean {
  const beyondAscii = utf8.replace(/\p{ASCII}+/gu, "");
  return beyondAscii.replaceAll("\ufffd", "").length * 2 >= beyondAscii.length;
}

/** Unicode, or the code page of Persian or Western Windows. Any other is refused rather than misread. */
export function decode(bytes: Uint8Array, notes: Remark[]): string {
  const as = (encoding: string) => new TextDecoder(encoding).decode(bytes);
  const order = utf16Order(bytes);
  const unicode = as(order ?? "utf-8");
  if (order || isMostlySound(unicode)) return unicode;
  const encoding = NOT_WESTERN.test(as("windows-1252")) ? "windows-1256" : "windows-1252";
  const text = as(encoding);
  if (encoding === "windows-1256" && NOT_PERSIAN.test(text)) refuse("file-encoding");
  notes.push(remark("note-encoding", { encoding }));
  return text;
}
