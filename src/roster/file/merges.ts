import { posix } from "node:path";
import type { Table } from "./table.js";

export const columnNumber = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);

function attributes(xml: string, tagName: string): Record<string, string>[] {
  return [...xml.matchAll(new RegExp(String.raw`<(?:\w+:)?${tagName}\s[^<>]{0,2000}>`, "g"))].map(([tag]) =>
    Object.fromEntries([...tag.matchAll(/(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)].map(([, key, a, b]) => [key, a ?? b])),
  );
}

/** The XML of the sheet at that place in the workbook. */
function sheetXml(parts: Map<string, string>, index: number): string {
  const sheet = attributes(parts.get("xl/workbook.xml") ?? "", "sheet")[index];
  const links = attributes(parts.get("xl/_rels/workbook.xml.rels") ?? "", "Relationship");
  const target = links.find(({ Id }) => Id === sheet?.id)?.Target ?? "";
  return parts.get(posix.resolve("/xl", target).slice(1)) ?? "";
}

/**
 * A crew's name merged down the side of its members is stored in the first row only, and the reader knows
 * nothing of merges. This copies it to the rest, from the row at `firstIndex` on.
 */
export function fillMergedCells(
  table: Table,
  parts: Map<string, string>,
  sheetIndex: number,
  firstIndex: number,
): void {
  const filledTo = new Map<number, number>();
  const ranges = attributes(sheetXml(parts, sheetIndex), "mergeCell").map(({ ref = "" }) => {
    const [, letters = "A", top = 0, bottom = 0] = /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(ref) ?? [];
    return { column: columnNumber(letters) - 1, top: Number(top) - 1, bottom: Number(bottom) };
  });
  for (const { column, top, bottom } of ranges.sort((a, b) => a.top - b.top)) {
    const value = table[top]?.[column];
    if (value === undefined || top < Math.max(firstIndex, filledTo.get(column) ?? 0)) continue;
    for (const row of table.slice(top, bottom)) row[column] = value;
    filledTo.set(column, bottom);
  }
}
