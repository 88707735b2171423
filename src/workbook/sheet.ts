import type { Cell, Sheet } from "write-excel-file/node";
import { jalaliDate } from "../language/format.js";
import type { Translator } from "../language/messages.js";
import { entryOf, sumOf } from "../lists.js";

export interface Column<Row> {
  heading: string;
  width: number;
  cell: (row: Row) => Cell;
  total?: (rows: Row[]) => Cell;
}

const HEADING = { fontWeight: "bold", backgroundColor: "#E6DCF8", alignVertical: "center", wrap: true } as const;
const TOTAL = { fontWeight: "bold", topBorderStyle: "thin" } as const;

/** Text starts where the sheet does, whatever its own script. */
const textAlign = (t: Translator) => (t.language === "fa" ? "right" : "left");

/** Formatted as text too, so that a name such as "=1+1" is not taken for a formula when the cell is edited. */
export function textColumn<Row>(t: Translator, id: string, textOf: (row: Row) => string | null): Column<Row> {
  const align = textAlign(t);
  return { heading: t(id), width: 24, cell: (row) => ({ value: textOf(row) ?? "", type: String, format: "@", align }) };
}

export function idColumn<Row>(t: Translator, idOf: (row: Row) => number): Column<Row> {
  return { heading: t("workbook-id"), width: 8, cell: (row) => ({ value: idOf(row), align: "center" }) };
}

/** The Jalali date as text, which sorts rightly, and the ISO date as a real date. */
export function dateColumns<Row extends { date: string }>(t: Translator): Column<Row>[] {
  const jalali = new Map<string, string>();
  return [
    { ...textColumn(t, "workbook-jalali", ({ date }) => entryOf(jalali, date, () => jalaliDate(date))), width: 13 },
    {
      heading: t("workbook-date"),
      width: 13,
      cell: ({ date }) => ({ value: new Date(date), type: Date, format: "yyyy-mm-dd", align: textAlign(t) }),
    },
  ];
}

function numberCell(exact: number) {
  // Sums of fractions gather a binary dust that a spreadsheet would show.
  const value = Number(exact.toFixed(6));
  return { value, type: Number, format: Number.isInteger(value) ? "#,##0" : "#,##0.00", align: "right" } as const;
}

export function numberColumn<Row>(heading: string, amountOf: (row: Row) => number): Column<Row> {
  return { heading, width: 16, cell: (row) => numberCell(amountOf(row)) };
}

export function summedColumn<Row>(heading: string, amountOf: (row: Row) => number): Column<Row> {
  return { ...numberColumn(heading, amountOf), total: (rows) => ({ ...numberCell(sumOf(rows, amountOf)), ...TOTAL }) };
}

/** Headings that stay in view, the rows, and totals after an empty row, which keeps them out of a sort or filter. */
export function sheetOf<Row>(t: Translator, id: string, rows: Row[], columns: Column<Row>[]): Sheet<never> {
  const headings = columns.map(({ heading }) => ({ ...HEADING, value: heading, height: 34, align: "center" as const }));
  const label = { ...TOTAL, value: t("workbook-total"), align: textAlign(t) } as const;
  const totals = columns.map(({ total }, index) => total?.(rows) ?? (index === 0 ? label : TOTAL));
  return {
    sheet: t(id),
    data: [headings, ...rows.map((row) => columns.map(({ cell }) => cell(row))), columns.map(() => null), totals],
    columns: columns.map(({ width }) => ({ width })),
    stickyRowsCount: 1,
    rightToLeft: t.language === "fa",
    orientation: "landscape",
  };
}
