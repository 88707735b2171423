import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Each worker loads the source and starts its PGlite once, for all of its files.
    isolate: false,
    // A worker with its PGlite takes most of a gigabyte.
    maxWorkers: Math.min(availableParallelism(), 4),
    restoreMocks: true,
    unstubEnvs: true,
  },
});
