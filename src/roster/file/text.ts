import Papa from "papaparse";
import { type Remark, refuse } from "../remarks.js";
import { findHeader, HEADER_WITHIN_ROWS } from "./columns.js";
import { decode } from "./decode.js";
import { MOST_ROWS, type Table } from "./table.js";

const SEPARATORS = [",", ";", "\t", "|", "،", "؛"];

/** Empty ones included. */
const MOST_LINES = 5 * MOST_ROWS;

/** A spreadsheet can add a million rows of bare separators. */
function withoutEmptyEnd(text: string): string {
  const filler = new Set([...SEPARATORS, "\n", " "]);
  let end = text.length;
  while (filler.has(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Reads CSV or TSV. Its separator is the one that yields a header. */
export function readText(bytes: Uint8Array, notes: Remark[]): Table {
  const text = withoutEmptyEnd(decode(bytes, notes).replace(/\r{1,2}\n|[\r\u0085\u2028]/g, "\n"));
  const parse = (delimiter: string, preview: number) =>
    Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });
  const separator = SEPARATORS.find((tried) => findHeader(parse(tried, HEADER_WITHIN_ROWS).data) >= 0);
  const { data, errors } = parse(separator ?? refuse("header-missing"), MOST_LINES + 1);
  if (data.length > MOST_LINES) refuse("file-long", { most: MOST_ROWS });
  const [error] = errors;
  if (error) refuse("quote-open", {}, [(error.row ?? 0) + 1]);
  return data;
}
