import { Unzip, UnzipInflate, zipSync } from "fflate";
import readWorkbookSheets from "read-excel-file/node";
import { paced } from "../pace.js";
import { RosterError, refuse } from "../remarks.js";
import { findHeader } from "./columns.js";
import { columnNumber, fillMergedCells } from "./merges.js";
import { type Cell, checkUnpackedSize, MOST_ROWS, type Table } from "./table.js";

/** Deflate packs about 1,000 to 1 at best, so one step unpacks 4 MB at most. */
const STEP_BYTES = 4096;
const LAST_SHEET_ROW = 1_048_576;
const MOST_CELLS = 5_000_000;

/** The workbook's XML parts, a character to a byte. What comes out is counted: declared sizes can be false. */
async function unpack(bytes: Uint8Array): Promise<Map<string, string>> {
  const parts = new Map<string, string>();
  let unpacked = 0;
  const archive = new Unzip((part) => {
    if (!/\.(xml|rels)$/.test(part.name)) return;
    checkUnpackedSize(part.originalSize ?? 0);
    const chunks: Uint8Array[] = [];
    part.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      unpacked += chunk.length;
      checkUnpackedSize(unpacked);
      chunks.push(chunk);
      if (isLast) parts.set(part.name, Buffer.concat(chunks).toString("latin1"));
    };
    part.start();
  });
  archive.register(UnzipInflate);
  const starts = Array.from({ length: Math.ceil(bytes.length / STEP_BYTES) }, (_, step) => step * STEP_BYTES);
  await paced(starts, (at) => archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length));
  return parts;
}

/** The reader fills in the whole rectangle up to the farthest value, so one stray cell could exhaust the memory. */
async function countCells(xml: string): Promise<number> {
  let [rows, columns] = [0, 0];
  await paced(xml.matchAll(/<(?:\w+:)?(?:row|c)\s[^<>]*>/g), ([tag]) => {
    const [, letters = "", row = "0"] = /\sr\s*=\s*["']([A-Z]*)(\d+)["']/.exec(tag) ?? [];
    if (Number(row) > LAST_SHEET_ROW) refuse("file-damaged");
    if (letters === "" || tag.endsWith("/>")) return;
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnNumber(letters));
  });
  return rows * columns;
}

function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  return value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? "");
}

/** The reader would give a failed formula's cell as an empty one. */
const errorsAsText = (xml: string) => xml.replace(/(<(?:\w+:)?c(?:\s[^<>]{0,200})?\st=["'])e(?=["'])/g, "$1str");

/** The sheets that have a roster's header. */
async function readSheets(bytes: Uint8Array): Promise<{ name: string; table: Table }[]> {
  const parts = await unpack(bytes);
  let cells = 0;
  for (const part of parts.values()) cells += await countCells(part);
  if (cells > MOST_CELLS) refuse("file-spread", { most: MOST_ROWS });
  // Packed again, so that the reader sees nothing but what was measured.
  const packed = [...parts].map(([name, xml]) => [name, Buffer.from(errorsAsText(xml), "latin1")]);
  const sheets = await readWorkbookSheets(Buffer.from(zipSync(Object.fromEntries(packed), { level: 0 })));
  return sheets.flatMap(({ sheet, data }, index) => {
    const table = data.map((row) => row.map(toCell));
    const header = findHeader(table);
    if (header < 0) return [];
    fillMergedCells(table, parts, index, header + 1);
    return { name: sheet, table };
  });
}

/** Reads the one sheet of an xlsx file that has a roster's header. */
export async function readWorkbook(bytes: Uint8Array): Promise<Table> {
  const sheets = await readSheets(bytes).catch((error: unknown) => {
    throw error instanceof RosterError ? error : refuse("file-damaged");
  });
  const [first, second] = sheets;
  if (first && second) refuse("sheets-several", { first: first.name, second: second.name });
  return first?.table ?? refuse("header-missing");
}
