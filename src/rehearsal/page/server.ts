import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type OutgoingHttpHeaders, STATUS_CODES } from "node:http";
import { extname } from "node:path";
import { json } from "node:stream/consumers";
import { closeServer, listenOnLoopback } from "../loopback.js";
import { actionSchema } from "./actions.js";
import type { Controls } from "./controls.js";
import type { Session } from "./session.js";

interface Answer {
  status?: number;
  headers: OutgoingHttpHeaders;
  body: Buffer | string;
}

const LARGEST_ACTION = 32 * 2 ** 20;
const ASSET_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
};
const SAFETY_HEADERS = {
  "content-security-policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store",
};

function plain(status: number, body = STATUS_CODES[status] ?? ""): Answer {
  return { status, headers: { "content-type": "text/plain; charset=utf-8" }, body };
}

/** Any site can aim a browser at this port, or point its own name at it. Only the page itself may act or read. */
function isFromThePage({ method, headers: { host = "", origin } }: IncomingMessage): boolean {
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host)) return false;
  return origin === `http://${host}` || (method === "GET" && origin === undefined);
}

async function asset(path: string): Promise<Answer> {
  const name = path === "/" ? "index.html" : path.slice(1);
  const type = ASSET_TYPES[extname(name)];
  if (!type || !/^[\w-]+\.\w+$/.test(name)) return plain(404);
  const folder = name.endsWith(".ttf") ? "../../language/font/" : "./browser/";
  const body = await readFile(new URL(folder + name, import.meta.url)).catch(() => undefined);
  return body ? { headers: { "content-type": type }, body } : plain(404);
}

function attachment(controls: Controls, phoneId: number, messageId: number): Answer {
  const message = controls.seats.phone(phoneId)?.received.find(({ id }) => id === messageId);
  if (!message?.file) return plain(404);
  const type = message.kind === "photo" ? "image/png" : "application/octet-stream";
  return { headers: { "content-type": type }, body: message.file.bytes };
}

async function act(session: Session, request: IncomingMessage): Promise<Answer> {
  if (!(Number(request.headers["content-length"]) <= LARGEST_ACTION)) return plain(413);
  const { data: action } = actionSchema.safeParse(await json(request).catch(() => undefined));
  if (!action) return plain(400);
  return plain((await session.act(action)) ? 200 : 404);
}

async function route(session: Session, request: IncomingMessage): Promise<Answer> {
  if (!isFromThePage(request)) return plain(403);
  const { pathname, searchParams } = new URL(request.url ?? "/", "http://127.0.0.1");
  if (request.method === "POST" && pathname === "/act") return act(session, request);
  if (request.method !== "GET") return plain(405);
  if (pathname === "/view") {
    const view = await session.view(searchParams.getAll("phone").map(Number));
    return { headers: { "content-type": "application/json" }, body: JSON.stringify(view) };
  }
  const file = /^\/files\/(\d+)\/(\d+)$/.exec(pathname);
  return file ? attachment(session.controls, Number(file[1]), Number(file[2])) : asset(pathname);
}

/** Serves the page of phones on 127.0.0.1. Port 0 takes a free one. */
export async function servePage(session: Session, port = 0): Promise<{ url: string; close(): Promise<void> }> {
  const server = createServer(async (request, response) => {
    const answer = await route(session, request).catch((error: Error) => plain(500, error.message));
    response.writeHead(answer.status ?? 200, { ...SAFETY_HEADERS, ...answer.headers }).end(answer.body);
  });
  const url = await listenOnLoopback(server, port).catch((error: NodeJS.ErrnoException) => {
    throw new Error(`The page cannot use port ${port} (${error.code}). Choose another with --port, or leave it out.`);
  });
  return { url, close: () => closeServer(server) };
}
