import { type DestinationStream, destination, type Logger, pino, stdTimeFunctions } from "pino";
import { redact } from "./redact.js";

export interface LogOptions {
  /** A pino level, or "silent". */
  level?: string;
  /** Exact values to hide, beside all that `redact` recognises by its shape. */
  secrets?: string[];
  /** Standard output by default. */
  stream?: DestinationStream & { isTTY?: boolean };
}

const PRIVATE_KEY = /phone|invite|password|secret|token/i;
/** The first coordinator's code is the one that is meant to be read in the log. */
const PUBLIC_KEYS = ["time", "level", "firstCoordinatorCode"];
const MAX_CAUSES = 4;

/** Only these parts are kept: drivers and grammY hang parameters, payloads and whole updates on their errors. */
function describeError(error: Error, depth = 0): object {
  const { code, error: inner } = error as { code?: unknown; error?: unknown };
  const cause = error.cause ?? inner;
  return {
    type: error.constructor.name,
    message: error.message,
    code,
    stack: error.stack,
    cause: cause instanceof Error && depth < MAX_CAUSES ? describeError(cause, depth + 1) : undefined,
  };
}

const describeErrors = (fields: object) =>
  Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [key, value instanceof Error ? describeError(value) : value]),
  );

function redactLine(line: string, secrets: string[]): Record<string, unknown> {
  return JSON.parse(line, (key, value: unknown) => {
    if (PUBLIC_KEYS.includes(key)) return value;
    if (PRIVATE_KEY.test(key)) return "[hidden]";
    return typeof value === "string" ? redact(value, secrets) : value;
  });
}

function forPeople({ time, level, msg = "", ...fields }: Record<string, unknown>): string {
  const details = Object.entries(fields).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  return [time, level, msg, ...details].join(" ");
}

/** A log of JSON lines, or of plain lines on a terminal. Every line is redacted last, whoever wrote it. */
export function createLog({ level = "info", secrets = [], stream }: LogOptions = {}): Logger {
  const format = (stream ?? process.stdout).isTTY ? forPeople : JSON.stringify;
  return pino(
    {
      level,
      base: null,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }), log: describeErrors },
      serializers: { err: (described: unknown) => described },
      hooks: { streamWrite: (line) => `${format(redactLine(line, secrets))}\n` },
    },
    stream ?? destination({ sync: true }),
  );
}
