import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import readWorkbook from "read-excel-file/node";
import { expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { testStorage } from "../support/database.js";
import { freePort, runGolchin } from "../support/process.js";

const refusal = (line: RegExp) => ({ code: 1, stdout: "", stderr: expect.stringMatching(line) });

function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), "golchin-run-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("--version and --help work, whatever is wrong with the configuration", async () => {
  const env = { TIME_ZONE: "nowhere" };
  const [version, help] = await Promise.all([runGolchin(["--version"], { env }), runGolchin(["--help"], { env })]);
  expect(version).toMatchObject({ code: 0, stdout: `${manifest.version}\n`, stderr: "" });
  expect(help).toMatchObject({ code: 0, stdout: expect.stringMatching(/serve.*backup.*restore/s), stderr: "" });
});

test("an unknown command is refused on standard error, and a token in its place is not repeated", async () => {
  const ending = await runGolchin(["7000000001:AAExampleExampleExampleExample"]);
  expect(ending).toMatchObject(refusal(/^golchin: unknown command '\[hidden]'\n$/));
});

test("serve without a token says where to get one, and makes no data folder", async () => {
  const cwd = emptyFolder();
  expect(await runGolchin(["serve"], { cwd })).toMatchObject(refusal(/^golchin: BOT_TOKEN is not set.*BotFather.*\n$/));
  expect(readdirSync(cwd)).toEqual([]);
});

test("start serves when .env has a token, and the environment overrides the file", async () => {
  const [cwd, port] = [emptyFolder(), await freePort()];
  writeFileSync(join(cwd, ".env"), `BOT_TOKEN=1:a\nBOT_API_ROOT=http://127.0.0.1:${port}\nDATABASE_URL=wrong\n`);
  const ending = await runGolchin(["start"], {
    cwd,
    env: { DATABASE_URL: `postgres://me:s3cret@127.0.0.1:${port}/db` },
  });
  expect(ending).toMatchObject(refusal(/^golchin: Cannot use PostgreSQL at .*ECONNREFUSED.*DATABASE_URL\.\n$/));
  expect(ending.stderr).not.toContain("s3cret");
});

test("backup in the wrong folder, and restore of a missing file, fail and make nothing", async () => {
  const cwd = emptyFolder();
  const [backup, restore] = await Promise.all(["backup", "restore"].map((name) => runGolchin([name, "x"], { cwd })));
  expect(backup).toMatchObject(refusal(/^golchin: There is no data folder .*Set DATA_DIR.*\n$/));
  expect(restore).toMatchObject(refusal(/^golchin: Cannot read x: there is no such file or folder\.\n$/));
  expect(readdirSync(cwd)).toEqual([]);
});

test("export writes the workbook, and says so when there is nothing in it yet", async () => {
  const cwd = emptyFolder();
  const { env, remove } = await testStorage();
  onTestFinished(remove);
  const ending = await runGolchin(["export", "season.xlsx", "--language", "en"], { cwd, env });
  expect(ending).toMatchObject({
    code: 0,
    stdout: "season.xlsx\n",
    stderr: expect.stringContaining("No day has closed"),
  });
  expect((await readWorkbook(join(cwd, "season.xlsx")))[0].sheet).toBe("Assignments");
});
