import { cleanText } from "../../language/text.js";
import type { Settings } from "../../settings/settings.js";
import { quote, refuse } from "../remarks.js";
import { plainArea } from "../values.js";
import { vocabulary } from "../words.js";
import type { Cell, Table } from "./table.js";

export const HEADER_WITHIN_ROWS = 50;

const HEADINGS = {
  name: "name|full name|first name|person|نام|اسم|نام و نام خانوادگی|نام کامل",
  surname: "surname|last name|family name|نام خانوادگی|فامیل|فامیلی|شهرت",
  role: "role|roles|نقش|سمت",
  phone:
    "phone|phone number|phone no|mobile|mobile number|tel|telephone|تلفن|شماره تلفن|تلفن همراه|همراه|شماره همراه|" +
    "موبایل|شماره موبایل|شماره تماس",
  crew: "crew|crew name|team|group|گروه|نام گروه|اکیپ|تیم",
  class: "class|worker class|رده|رده کارگر|نوع کارگر",
  field: "field|field name|plot|farm|زمین|نام زمین|مزرعه|نام مزرعه|قطعه",
  size: "size|area|field size|field area|مساحت|مساحت زمین|اندازه|متراژ",
  zone: "zone|zones|village|منطقه|مناطق|روستا|ناحیه",
  language: "language|lang|زبان",
  id: "golchin id|شناسه گلچین",
};
export type Column = keyof typeof HEADINGS;

const findHeading = vocabulary(HEADINGS);

/** The longest run of first words that names a column, and what follows it: "size (ha)" is "size" and "ha". */
function readHeading(cell: Cell): { column: Column; rest: string } | undefined {
  const text = cleanText(String(cell).slice(0, 100).normalize("NFKC"));
  const words = text.split(/[\s_()[\],،:/-]+/).filter((word) => word !== "");
  for (let count = words.length; count > 0; count--) {
    const column = findHeading(words.slice(0, count).join(" "));
    if (!column) continue;
    const rest = words.slice(count).join(" ");
    // «نام پدر» is not the name, but "phone (optional)" is the phone.
    const isAside = findHeading(text.replace(/[([].*/, "")) === column;
    return rest === "" || column === "size" || isAside ? { column, rest } : undefined;
  }
  return undefined;
}

export function isHeader(cells: Cell[]): boolean {
  const columns = cells.map((cell) => readHeading(cell)?.column);
  return columns.includes("name") && columns.includes("role");
}

/** The header's index, below any title rows; -1 without one. */
export const findHeader = (table: Table): number => table.slice(0, HEADER_WITHIN_ROWS).findIndex(isHeader);

export interface Layout {
  positions: Map<Column, number>;
  /** The unit that the size column's heading names. */
  sizeUnit: { name: string; m2: number } | undefined;
  width: number;
}

export function readLayout(header: Cell[], row: number, settings: Settings): Layout {
  const layout: Layout = { positions: new Map(), sizeUnit: undefined, width: header.length };
  for (const [position, cell] of header.entries()) {
    const heading = readHeading(cell);
    if (!heading) continue;
    if (layout.positions.has(heading.column)) refuse("column-twice", { value: quote(String(cell)) }, [row]);
    layout.positions.set(heading.column, position);
    if (heading.column !== "size" || heading.rest === "") continue;
    const name = heading.rest.replace(/^(?:in|به|بر ?حسب) /i, "");
    // A hundred of it, so that a unit which is not a whole number of m² keeps its decimals.
    const hundred = plainArea(`100 ${name}`, settings);
    if (hundred) layout.sizeUnit = { name, m2: hundred / 100 };
  }
  return layout;
}
