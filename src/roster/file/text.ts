import Papa from "papaparse";
import { type Remark, refuse } from "../remarks.js";
import { findHeader, HEADER_WITHIN_ROWS } from "./columns.js";
import { decode } from "./decode.js";
import type { Table } from "./table.js";

const SEPARATORS = [",", ";", "\t", "|", "،", "؛"];

/** Reads CSV or TSV. Its separator is the one that yields a header. */
export function readText(bytes: Uint8Array, notes: Remark[]): Table {
  const text = decode(bytes, notes).replace(/\r{1,2}\n|[\r\u0085\u2028]/g, "\n");
  const parse = (delimiter: string, preview = 0) => Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });
  const separator = SEPARATORS.find((tried) => findHeader(parse(tried, HEADER_WITHIN_ROWS).data) >= 0);
  const { data, errors } = parse(separator ?? refuse("header-missing"));
  const [error] = errors;
  if (error) refuse("quote-open", {}, [(error.row ?? 0) + 1]);
  return data;
}
