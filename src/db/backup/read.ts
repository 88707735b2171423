import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { z } from "zod";
import { counters, ending, header, heading, row, VERSION } from "./format.js";

const content = z.union([row, heading, counters]);
export type Content = z.infer<typeof content>;

const ANOTHER_COPY = "Use another copy, just as golchin backup wrote it.";

/** Line ends, blank lines and a byte-order mark are what copying between systems changes, and they carry nothing. */
async function* linesOf(file: string): AsyncGenerator<{ text: string; number: number }> {
  const input = createReadStream(file);
  let number = 0;
  try {
    for await (const line of createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY })) {
      number += 1;
      if (line.trim()) yield { text: line.trim(), number };
    }
  } finally {
    input.destroy();
  }
}

function parseAs<Value>(shape: z.ZodType<Value>, text: string): Value | undefined {
  try {
    return shape.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

/** The header, or nothing if the file is not a backup. */
export async function readHeader(file: string): Promise<z.infer<typeof header> | undefined> {
  for await (const { text } of linesOf(file)) return parseAs(header, text);
  return undefined;
}

/** The stamp of the schema that a backup has, if this version can read its format. */
export async function schemaOfBackup(file: string): Promise<number> {
  const found = await readHeader(file);
  if (found && found.version > VERSION) {
    throw new Error(`${file} was written by a newer Golchin (format ${found.version}). Upgrade Golchin.`);
  }
  if (found?.schema === undefined) {
    throw new Error(`${file} is not a Golchin backup, or it was packed or saved as other than UTF-8. ${ANOTHER_COPY}`);
  }
  return found.schema;
}

/** All that follows the header. It throws at the end unless the file is whole and unchanged. */
export async function* readContent(file: string): AsyncGenerator<Content> {
  const digest = createHash("sha256");
  let place: "header" | "content" | "end" = "header";
  for await (const { text, number } of linesOf(file)) {
    if (place === "end") throw new Error(`${file} goes on after the backup's end, at line ${number}. ${ANOTHER_COPY}`);
    const entry = place === "content" ? parseAs(content, text) : undefined;
    if (entry) yield entry;
    else if (place === "header") place = "content";
    else {
      const sha256 = parseAs(ending, text)?.sha256;
      if (!sha256) throw new Error(`${file} is damaged or cut short at line ${number}. ${ANOTHER_COPY}`);
      if (sha256 !== digest.copy().digest("hex")) {
        throw new Error(`${file} has changed since it was written: its checksum is wrong. ${ANOTHER_COPY}`);
      }
      place = "end";
    }
    digest.update(text);
  }
  if (place !== "end") throw new Error(`${file} is cut short: its last line is missing. ${ANOTHER_COPY}`);
}
