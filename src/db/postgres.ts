import { drizzle } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import type { OpenDatabase } from "./database.js";
import { driverError } from "./errors.js";
import * as schema from "./schema.js";

const CHECK_LOGIN = "Check the user and password in DATABASE_URL.";
const CHECK_ADDRESS = "Check that the server is running, and the host and port in DATABASE_URL.";
const REMEDIES: Record<string, string> = {
  "28000": CHECK_LOGIN,
  "28P01": CHECK_LOGIN,
  "3D000": "Create it with createdb, or correct its name in DATABASE_URL.",
  "42704": "Remove it from the end of DATABASE_URL.",
  SSL_NOT_SUPPORTED: "Turn TLS on at the server, or remove sslmode from DATABASE_URL.",
  "53300": "Raise the server's max_connections, or run fewer instances.",
  ENCODING: "Make one with createdb --template=template0 --encoding=UTF8.",
  "57P03": "Try again in a moment.",
};

/** Another encoding would work until the first Persian name or emoji. */
async function refuseOtherEncodings(client: postgres.Sql): Promise<void> {
  const [row] = await client`show server_encoding`;
  if (row?.server_encoding === "UTF8") return;
  throw Object.assign(new Error(`the database's encoding is ${row?.server_encoding}, not UTF8`), { code: "ENCODING" });
}

export async function openServer(url: string): Promise<OpenDatabase> {
  const client = postgres(url, {
    connect_timeout: 10,
    // A server that goes silent would otherwise hold a query for as long as TCP takes to notice.
    query_timeout: 120,
    // The default grows to 20 s, which is too long to wait after a restart at four in the morning.
    backoff: (retries) => Math.min(0.1 * 2 ** retries, 2),
    onnotice: () => {},
    // The server frees the locks of a machine that has lost power after a minute, not after two hours.
    connection: {
      application_name: "golchin",
      tcp_keepalives_idle: 30,
      tcp_keepalives_interval: 10,
      tcp_keepalives_count: 3,
    },
  });
  try {
    await refuseOtherEncodings(client);
  } catch (error) {
    await client.end({ timeout: 0 });
    const { code = "", message } = driverError(error);
    const address = `${client.options.host[0]}:${client.options.port[0]}`;
    throw new Error(`Cannot use PostgreSQL at ${address}: ${message || code}. ${REMEDIES[code] ?? CHECK_ADDRESS}`);
  }
  return { db: drizzle(client, { schema }), close: () => client.end({ timeout: 5 }) };
}
