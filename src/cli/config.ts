import { unescape as percentDecode } from "node:querystring";
import { z } from "zod";
import type { DatabasePlace } from "../db/open.js";
import { LANGUAGES, type Language } from "../language/language.js";
import { foldText } from "../language/text.js";
import { type Environment, readEnvironment } from "./environment.js";

export interface Config {
  token: string | undefined;
  apiRoot: string | undefined;
  proxy: string | undefined;
  coordinatorIds: number[];
  database: DatabasePlace;
  timeZone: string;
  defaultLanguage: Language;
  webhook: { url: string; secret: string; port: number } | undefined;
  logLevel: string;
  /** The values that no log line may show. */
  secrets: string[];
}

const LOG_LEVELS = ["debug", "info", "warn", "error"] as const;

const address = (protocol: RegExp) =>
  z
    .string()
    .refine((text) => /^\w+:\/\/\S+$/.test(text) && URL.canParse(text) && protocol.test(new URL(text).protocol));
const webAddress = address(/^https?:$/);
const wholeNumber = z.string().regex(/^\d+$/).transform(Number).pipe(z.int().positive());
const lowerCase = z.string().toLowerCase();

function canonicalZone(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

const variables = z.object({
  BOT_TOKEN: z
    .string()
    .regex(/^\d+:[\w-]+$/)
    .optional(),
  BOT_API_ROOT: webAddress.transform((root) => root.replace(/\/+$/, "")).optional(),
  HTTPS_PROXY: webAddress.optional(),
  COORDINATOR_IDS: z
    .string()
    .transform((list) => (list.match(/[^\s,،;]+/g) ?? []).map(foldText))
    .pipe(z.array(wholeNumber))
    .default([]),
  DATABASE_URL: address(/^postgres(ql)?:$/).optional(),
  DATA_DIR: z.string().default("./data"),
  TIME_ZONE: z.string().transform(canonicalZone).pipe(z.string()).default("Asia/Tehran"),
  DEFAULT_LANGUAGE: lowerCase.pipe(z.enum(LANGUAGES)).default("fa"),
  WEBHOOK_URL: webAddress.optional(),
  WEBHOOK_SECRET: z
    .string()
    .regex(/^[\w-]{1,256}$/)
    .optional(),
  PORT: z.string().transform(foldText).pipe(wholeNumber).pipe(z.number().max(65535)).optional(),
  LOG_LEVEL: lowerCase.pipe(z.enum(LOG_LEVELS)).default("info"),
});

type Variable = keyof typeof variables.shape;

const EXPECTED: Record<Variable, string> = {
  BOT_TOKEN: "the whole token from BotFather: digits, a colon, then letters, with no spaces",
  BOT_API_ROOT: "an address such as https://tapi.bale.ai, or empty for Telegram",
  HTTPS_PROXY: "an HTTP proxy's address, such as http://127.0.0.1:8118",
  COORDINATOR_IDS: "numeric user ids separated by commas, not usernames or phone numbers",
  DATABASE_URL: "an address such as postgres://USER:PASSWORD@HOST:5432/NAME, with any / ? # in the password %-encoded",
  DATA_DIR: "a folder",
  TIME_ZONE: "an IANA time zone, such as Asia/Tehran",
  DEFAULT_LANGUAGE: LANGUAGES.join(" or "),
  WEBHOOK_URL: "the bot's public address, such as https://example.org/golchin",
  WEBHOOK_SECRET: "up to 256 Latin letters, digits, _ or -, such as the output of: openssl rand -hex 32",
  PORT: "the port on which the webhook listens, from 1 to 65535",
  LOG_LEVEL: `one of ${LOG_LEVELS.join(", ")}`,
};

/** A wrong value is shown only where it cannot be a secret. */
const SHOWN: Variable[] = ["TIME_ZONE", "DEFAULT_LANGUAGE", "PORT", "LOG_LEVEL"];

export const VARIABLES = variables.keyof().options;

function parseVariables(environment: Environment): z.infer<typeof variables> {
  const given: Environment = { ...environment, HTTPS_PROXY: environment.HTTPS_PROXY ?? environment.https_proxy };
  const parsed = variables.safeParse(
    Object.fromEntries(VARIABLES.map((name) => [name, given[name]?.trim() || undefined])),
  );
  if (parsed.success) return parsed.data;
  const wrong = VARIABLES.filter((name) => parsed.error.issues.some(({ path }) => path[0] === name));
  const shown = (name: Variable) => (SHOWN.includes(name) ? `, not "${given[name]}"` : "");
  throw new Error(wrong.map((name) => `${name} must be ${EXPECTED[name]}${shown(name)}.`).join(" "));
}

function webhookOf({ WEBHOOK_URL: url, WEBHOOK_SECRET: secret, PORT: port }: z.infer<typeof variables>) {
  if (!url) return undefined;
  if (secret && port) return { url, secret, port };
  const missing = secret ? "PORT" : "WEBHOOK_SECRET";
  throw new Error(`WEBHOOK_URL needs ${missing} too. Set it to ${EXPECTED[missing]}.`);
}

function passwordsIn(url: string | undefined): string[] {
  if (!url) return [];
  const { password, searchParams } = new URL(url);
  return [password, percentDecode(password), searchParams.get("password") ?? ""];
}

/** The checked configuration. One error names every wrong variable, with what it should be. */
export function loadConfig(environment: Environment = readEnvironment()): Config {
  const values = parseVariables(environment);
  const { BOT_TOKEN, DATABASE_URL, HTTPS_PROXY, WEBHOOK_SECRET } = values;
  return {
    token: BOT_TOKEN,
    apiRoot: values.BOT_API_ROOT,
    proxy: HTTPS_PROXY,
    coordinatorIds: values.COORDINATOR_IDS,
    database: DATABASE_URL ? { url: DATABASE_URL } : { dataDir: values.DATA_DIR },
    timeZone: values.TIME_ZONE,
    defaultLanguage: values.DEFAULT_LANGUAGE,
    webhook: webhookOf(values),
    logLevel: values.LOG_LEVEL,
    secrets: [BOT_TOKEN ?? "", WEBHOOK_SECRET ?? "", ...passwordsIn(DATABASE_URL), ...passwordsIn(HTTPS_PROXY)].filter(
      Boolean,
    ),
  };
}
