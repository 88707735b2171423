import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
import postgres from "postgres";

/** A PostgreSQL server that a test may stop, since no other test uses it. */
export async function startOwnServer() {
  const keeper = spawn("scripts/with-postgres.sh", ["sh", "-c", 'echo "$TEST_DATABASE_URL"; cat'], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const url = String(await once(keeper.stdout, "data")).trim();
  const client = postgres(url);
  const [{ data_directory: data }] = await client`show data_directory`.finally(() => client.end());
  const program = join(dirname(readFileSync(join(data, "postmaster.opts"), "utf8").split(" ")[0]), "pg_ctl");
  const { uid, gid } = statSync(data);
  const control = (...args: string[]) =>
    promisify(execFile)(program, [...args, "-D", basename(data)], { uid, gid, cwd: dirname(data) });
  return {
    url,
    stop: () => control("stop", "-m", "fast"),
    // Unlike start, restart keeps the port.
    start: () => control("restart", "-l", "server.log"),
    async remove() {
      keeper.stdin.end();
      await once(keeper, "close");
    },
  };
}
