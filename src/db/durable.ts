import { PGlite } from "@electric-sql/pglite";
import { NodeFS } from "@electric-sql/pglite/nodefs";
import { flushOpenFile } from "./flush.js";

/** The part of Emscripten's file system that we extend. It is internal to PGlite, whose version is pinned. */
interface HostFiles {
  stream_ops: { fsync?: (stream: { nfd: number }) => number };
  tryFSOperation(operation: () => void): void;
}

class FlushingFiles extends NodeFS {
  override async init(...args: Parameters<NodeFS["init"]>) {
    const { emscriptenOpts } = await super.init(...args);
    emscriptenOpts.preRun?.push((module) => {
      const files = (module as unknown as { NODEFS: HostFiles }).NODEFS;
      files.stream_ops.fsync = ({ nfd }) => {
        files.tryFSOperation(() => flushOpenFile(nfd));
        return 0;
      };
    });
    return { emscriptenOpts };
  }
}

/**
 * Starts a PGlite whose commits survive a power cut. As shipped it never flushes: it starts with fsync off (-F), its
 * files have no fsync, and its fdatasync, the default for the write-ahead log, does nothing.
 *
 * When PostgreSQL gives up, as on a full disk, PGlite spins for ever and blocks the process. So `onFatal` must end it.
 */
export function startDurablePglite(folder: string, onFatal: (cause: string) => never): Promise<PGlite> {
  const settings = ["wal_sync_method=fsync", "log_min_messages=fatal", "log_line_prefix="];
  return PGlite.create({
    fs: new FlushingFiles(folder),
    startParams: [
      ...PGlite.defaultStartParams.filter((flag) => flag !== "-F"),
      ...settings.flatMap((one) => ["-c", one]),
    ],
    onStderr(line) {
      const cause = /^(?:FATAL|PANIC): +(.+)/.exec(line)?.[1];
      return cause ? onFatal(cause) : false;
    },
  });
}
