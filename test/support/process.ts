import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";

const MAIN = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));
const BUILT_MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const TSX = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;

export interface Launch {
  /** The whole configuration: none of this process's own variables is passed on. */
  env?: Record<string, string | undefined>;
  /** By default a new, empty folder, so that no .env is read. */
  cwd?: string;
  /** Runs dist/ instead of the source, as measurements must. */
  isBuilt?: boolean;
}

export interface Ending {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

/** Starts `golchin ARGS` from source. It is killed when this process exits, if it still runs. */
export function startGolchin(args: string[], { env = {}, cwd, isBuilt }: Launch = {}) {
  const folder = cwd ?? mkdtempSync(join(tmpdir(), "golchin-run-"));
  const child = spawn(process.execPath, [...(isBuilt ? [BUILT_MAIN] : ["--import", TSX, MAIN]), ...args], {
    cwd: folder,
    env: { PATH: process.env.PATH, TMPDIR: process.env.TMPDIR, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      printed[name] += text;
    });
  }
  const kill = () => child.kill("SIGKILL");
  process.on("exit", kill);
  let running = true;
  const ended: Promise<Ending> = once(child, "close").then(([code, signal]) => {
    running = false;
    process.off("exit", kill);
    if (!cwd) rmSync(folder, { recursive: true, force: true });
    return { code, signal, ...printed };
  });
  const output = () => printed.stdout + printed.stderr;

  return {
    pid: child.pid,
    ended,
    output,
    isRunning: () => running,
    /** Waits until the output matches, and fails with the output if the process ends first. */
    async waitFor(pattern: RegExp, timeoutMs = 60_000): Promise<RegExpExecArray> {
      const deadline = performance.now() + timeoutMs;
      for (;;) {
        const match = pattern.exec(output());
        if (match) return match;
        if (!running || performance.now() > deadline) throw new Error(`golchin never said ${pattern}:\n${output()}`);
        await sleep(20);
      }
    },
    stop(signal: NodeJS.Signals = "SIGTERM"): Promise<Ending> {
      child.kill(signal);
      return ended;
    },
  };
}

export type Golchin = ReturnType<typeof startGolchin>;

export const runGolchin = (args: string[], launch?: Launch): Promise<Ending> => startGolchin(args, launch).ended;

/** Starts `golchin serve` and waits until it runs. It insists on a Bot API server, so that no test calls Telegram. */
export async function serveGolchin(env: { BOT_TOKEN: string; BOT_API_ROOT: string } & Launch["env"]): Promise<Golchin> {
  if (!env.BOT_API_ROOT) throw new Error("Give BOT_API_ROOT, the address of the test's own Bot API server.");
  const golchin = startGolchin(["serve"], { env });
  await golchin.waitFor(/Golchin is running/).catch(async (error) => {
    await golchin.stop("SIGKILL");
    throw error;
  });
  return golchin;
}

/** A loopback port on which nothing listens just now. */
export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
