import type { Settings } from "../../settings/settings.js";
import { paced } from "../pace.js";
import { RosterError, refuse } from "../remarks.js";
import type { Roster } from "../types.js";
import { oneSpelling } from "../words.js";
import { gatherCrews, gatherPeople } from "./gather.js";
import { type Findings, type Row, readRows } from "./rows.js";
import { checkFileSize, type Table } from "./table.js";
import { readText } from "./text.js";

const startsWith = (bytes: Uint8Array, mark: number[]) => mark.every((byte, at) => bytes[at] === byte);

/** The kind of file is told from its bytes: names and extensions are often wrong. */
async function readTable(bytes: Uint8Array, { notes }: Findings): Promise<Table> {
  checkFileSize(bytes.length);
  if (bytes.length === 0) refuse("file-empty");
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) refuse("file-old");
  if (!startsWith(bytes, [0x50, 0x4b, 3, 4])) return readText(bytes, notes);
  const { readWorkbook } = await import("./workbook.js");
  return readWorkbook(bytes);
}

function unifySpellings(rows: Row[]): Promise<void> {
  const [crew, zone] = [oneSpelling(), oneSpelling()];
  return paced(rows, (row) => {
    row.crew &&= crew(row.crew);
    row.crewZones &&= row.crewZones.map(zone);
    if (row.field) row.field.zone &&= zone(row.field.zone);
  });
}

/** Understands a CSV, TSV or xlsx file, or throws a RosterError with every faulty row. */
export async function readRoster(bytes: Uint8Array, settings: Settings): Promise<Roster> {
  const findings: Findings = { faults: [], notes: [] };
  const rows = await readRows(await readTable(bytes, findings), settings, findings);
  await unifySpellings(rows);
  const people = await gatherPeople(rows, findings);
  const { faults, notes } = findings;
  if (faults.length > 0) throw new RosterError(faults.sort((a, b) => (a.rows[0] ?? 0) - (b.rows[0] ?? 0)));
  return { people, crews: gatherCrews(rows), notes };
}
