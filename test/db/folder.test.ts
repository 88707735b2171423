import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sql } from "drizzle-orm";
import { expect, onTestFinished, test, vi } from "vitest";
import { lockFolder } from "../../src/db/folder-lock.js";
import { openDatabase } from "../../src/db/open.js";
import { crews } from "../../src/db/schema.js";
import { testFolder } from "../support/database.js";

async function dataFolder() {
  const { dataDir, remove } = await testFolder();
  onTestFinished(remove);
  return dataDir;
}

function folderOfVersion(version: string) {
  const dataDir = fs.mkdtempSync(join(tmpdir(), "golchin-data-"));
  onTestFinished(() => fs.rmSync(dataDir, { recursive: true }));
  fs.mkdirSync(join(dataDir, "pglite"));
  fs.writeFileSync(join(dataDir, "pglite/PG_VERSION"), version);
  return dataDir;
}

/** Makes `disk` what a power cut would leave of `folder`: each file as it was when it was last flushed. */
function copyWhatIsFlushed(folder: string, disk: string) {
  vi.spyOn(fs, "fsyncSync").mockImplementation((descriptor) => {
    const flushed = fs.fstatSync(descriptor);
    if (!flushed.isFile()) return;
    const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
    const name = String(names.find((name) => fs.statSync(join(folder, name)).ino === flushed.ino));
    fs.cpSync(join(folder, name), join(disk, name));
  });
}

test("commits survive a power cut, from before the last checkpoint and from after it", async () => {
  const [dataDir, disk] = [await dataFolder(), await dataFolder()];
  copyWhatIsFlushed(dataDir, disk);
  const running = await openDatabase({ dataDir });
  await running.db.insert(crews).values({ name: "in the table's file" });
  await running.db.execute(sql`checkpoint`);
  await running.db.insert(crews).values({ name: "only in the write-ahead log" });
  vi.mocked(fs.fsyncSync).mockImplementation(() => {});
  await running.close();

  const restarted = await openDatabase({ dataDir: disk });
  const rows = await restarted.db.select().from(crews);
  await restarted.close();
  expect(rows.map(({ name }) => name)).toEqual(["in the table's file", "only in the write-ahead log"]);
});

test("a folder that is let go in a moment is waited for", async () => {
  const folder = folderOfVersion("");
  const unlock = await lockFolder(folder);
  const events: string[] = [];
  setTimeout(() => {
    events.push("let go");
    unlock();
  }, 100);
  (await lockFolder(folder))();
  expect(events).toEqual(["let go"]);
});

test.each([
  ["99\n", /newer Golchin \(PostgreSQL 99; .*Upgrade Golchin/],
  ["16\n", /older Golchin \(PostgreSQL 16; .*golchin backup with that version/],
  ["", /PG_VERSION is missing or damaged.*golchin restore/],
])("a folder of PostgreSQL %j is refused, untouched and not left locked", async (version, message) => {
  const dataDir = folderOfVersion(version);
  await expect(openDatabase({ dataDir })).rejects.toThrow(message);
  await expect(openDatabase({ dataDir })).rejects.toThrow(message);
  expect(fs.readdirSync(join(dataDir, "pglite"))).toEqual(["PG_VERSION"]);
});

test("a file in the folder's place is named, with the remedy", async () => {
  const dataDir = join(folderOfVersion(""), "pglite/PG_VERSION");
  await expect(openDatabase({ dataDir })).rejects.toThrow(/Cannot use the data folder .*PG_VERSION.*Set DATA_DIR/);
});

test.runIf(process.getuid?.() === 0)("root is kept out of another user's folder", async () => {
  const dataDir = folderOfVersion("");
  fs.chownSync(join(dataDir, "pglite"), 999, 999);
  await expect(openDatabase({ dataDir })).rejects.toThrow("belongs to user 999. Run golchin as that user");
  expect(fs.readdirSync(dataDir)).toEqual(["pglite"]);
});
