import { refuse } from "../remarks.js";

/** A workbook's numbers stay numbers, so that 1.125 needs no guess about its dot. */
export type Cell = string | number;
export type Table = Cell[][];

const MEGABYTE = 1024 * 1024;
export const MOST_BYTES = 5 * MEGABYTE;
const MOST_UNPACKED_BYTES = 50 * MEGABYTE;
export const MOST_ROWS = 20_000;

export function checkFileSize(bytes: number): void {
  if (bytes > MOST_BYTES) refuse("file-large", { most: MOST_BYTES / MEGABYTE });
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MOST_UNPACKED_BYTES) refuse("file-large-unpacked", { most: MOST_UNPACKED_BYTES / MEGABYTE });
}
