import { existsSync, readFileSync } from "node:fs";
import { parse } from "dotenv";

export type Environment = Record<string, string | undefined>;

/** The process's variables, over those of the .env file in the working folder. */
export function readEnvironment(): Environment {
  return { ...(existsSync(".env") ? parse(readFileSync(".env")) : {}), ...process.env };
}
