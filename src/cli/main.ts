#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command } from "commander";
import { reportFailure } from "./failure.js";
import { addImportCommand } from "./import.js";
import { addInvitesCommand } from "./invites.js";
import { addRehearseCommand } from "./rehearse.js";

const { version, description } = createRequire(import.meta.url)("../../package.json") as Record<string, string>;

process.on("uncaughtException", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early, which is no fault.
  if (error.code !== "EPIPE") reportFailure(error);
  process.exit();
});

const program = new Command("golchin").description(description ?? "").version(version ?? "");
addRehearseCommand(program);
addImportCommand(program);
addInvitesCommand(program);

await program.parseAsync().catch(reportFailure);
