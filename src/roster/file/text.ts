import Papa from "papaparse";
import { type Remark, refuse, remark } from "../remarks.js";
import { findHeader, HEADER_WITHIN_ROWS } from "./columns.js";
import type { Table } from "./table.js";

const SEPARATORS = [",", ";", "\t", "|", "،", "؛"];

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // UTF-16 with no mark: every separator has a zero byte, before or after it.
  const zero = bytes.subarray(0, 1000).indexOf(0);
  if (zero >= 0 && bytes.length % 2 === 0 && bytes.at(zero + 2) !== undefined) {
    return zero % 2 === 1 ? "utf-16le" : "utf-16be";
  }
  // UTF-8 with a few damaged bytes is still UTF-8, and those rows are refused.
  const text = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, "");
  return text.replaceAll("\ufffd", "").length * 2 >= text.length ? "utf-8" : "windows-1256";
}

/** Reads CSV or TSV. Its separator is the one that yields a header. */
export function readText(bytes: Uint8Array, notes: Remark[]): Table {
  const encoding = encodingOf(bytes);
  if (encoding === "windows-1256") notes.push(remark("note-encoding"));
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r+\n|[\r\u0085\u2028]/g, "\n");
  const parse = (delimiter: string, preview = 0) => Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });
  const separator = SEPARATORS.find((tried) => findHeader(parse(tried, HEADER_WITHIN_ROWS).data) >= 0);
  const { data, errors } = parse(separator ?? refuse("header-missing"));
  const [error] = errors;
  if (error) refuse("quote-open", {}, [(error.row ?? 0) + 1]);
  return data;
}
