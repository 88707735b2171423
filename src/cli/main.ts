#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command } from "commander";

const { version, description } = createRequire(import.meta.url)("../../package.json") as Record<string, string>;

const program = new Command("golchin").description(description ?? "").version(version ?? "");

try {
  await program.parseAsync();
} catch (error) {
  process.stderr.write(`golchin: ${error instanceof Error ? error.message : String(error)}\n`);
  process.exitCode = 1;
}
