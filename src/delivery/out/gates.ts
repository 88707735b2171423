import { randomUUID } from "node:crypto";
import { and, eq, gt, inArray, lt, notExists, notInArray, or, type SQL, sql } from "drizzle-orm";
import type { Database } from "../../db/database.js";
import { gates, type Line, outbox } from "../../db/schema.js";
import { fromNow, LEASE_MS, LOOK_EVERY_MS } from "../timing.js";
import { isWorthSending, type OutboxRow, RANKS } from "./outbox.js";

const ALL_CHATS = 0;
const CLAIM_LOCK = 7_140_502;
const CANDIDATES = 32;
const now = sql`clock_timestamp()`;

/** A row that this instance alone may send, for as long as it renews the lease on the chat's gate. */
export interface Claim extends OutboxRow {
  lease: string;
}

/** How many more calls the instance can take on. */
export interface Room {
  messages: number;
  /** Of those messages, how many may be other than replies. */
  notices: number;
  /** Edits, toasts and menus. */
  others: number;
  /** The limit on messages over all chats and instances. */
  perSecond: number;
  /** The instance's own calls, whose leases may have lapsed while the database was away. */
  inFlight: Claim[];
}

export const isMessage = ({ line }: { line: Line }): boolean => line === "message";
export const isNotice = (row: Pick<OutboxRow, "line" | "rank">): boolean => isMessage(row) && row.rank > RANKS.reply;
const gateOf = ({ chatId, line }: Pick<OutboxRow, "chatId" | "line">) => `${chatId} ${line}`;
const msUntil = (moment: SQL) => sql<number | null>`(extract(epoch from ${moment} - ${now}) * 1000)::float8`;

async function survey(tx: Database) {
  const counts = and(eq(gates.line, "message"), gt(gates.countsUntil, now));
  const [{ counted, nextSlotMs, nextGateMs } = { counted: 0, nextSlotMs: null, nextGateMs: null }] = await tx
    .select({
      counted: sql<number>`(count(*) filter (where ${counts}))::int`,
      nextSlotMs: msUntil(sql`min(${gates.countsUntil}) filter (where ${counts})`),
      nextGateMs: msUntil(sql`min(${gates.opensAt}) filter (where ${gt(gates.opensAt, now)})`),
    })
    .from(gates);
  return { counted, nextSlotMs: nextSlotMs ?? LOOK_EVERY_MS, nextGateMs: nextGateMs ?? LOOK_EVERY_MS };
}

/** The first row behind each open gate, as far as there is room. */
async function choose(tx: Database, room: Room, clockNow: Date): Promise<number[]> {
  const isOwnGate = or(eq(gates.chatId, outbox.chatId), eq(gates.chatId, ALL_CHATS));
  const closedGates = tx
    .select({ chatId: gates.chatId })
    .from(gates)
    .where(and(isOwnGate, eq(gates.line, outbox.line), gt(gates.opensAt, now)));
  const left = { ...room };
  const candidates = await tx
    .select({ id: outbox.id, chatId: outbox.chatId, line: outbox.line, rank: outbox.rank })
    .from(outbox)
    .where(
      and(
        isWorthSending(clockNow),
        notExists(closedGates),
        left.messages > 0 ? undefined : notInArray(outbox.line, ["message"]),
        left.others > 0 ? undefined : eq(outbox.line, "message"),
      ),
    )
    .orderBy(outbox.rank, outbox.id)
    .limit(CANDIDATES);
  const taken = new Set(room.inFlight.map(gateOf));
  const chosen: number[] = [];
  for (const row of candidates) {
    const kind = isMessage(row) ? "messages" : "others";
    if (taken.has(gateOf(row)) || left[kind] <= 0 || (isNotice(row) && left.notices-- <= 0)) continue;
    left[kind]--;
    taken.add(gateOf(row));
    chosen.push(row.id);
  }
  return chosen;
}

/** Takes what may be sent now, and says how long it will be until a gate opens. Instances take turns at this. */
export function claim(db: Database, room: Room, clockNow: Date): Promise<{ claims: Claim[]; waitMs: number }> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(${sql.raw(String(CLAIM_LOCK))})`);
    const { counted, nextSlotMs, nextGateMs } = await survey(tx);
    const slots = room.perSecond - counted;
    const waitMs = Math.min(nextGateMs, slots > 0 ? LOOK_EVERY_MS : nextSlotMs, LOOK_EVERY_MS);
    const ids = await choose(tx, { ...room, messages: Math.min(room.messages, slots) }, clockNow);
    const rows =
      ids.length > 0
        ? await tx.select().from(outbox).where(inArray(outbox.id, ids)).orderBy(outbox.rank, outbox.id)
        : [];
    const claims = rows.map((row) => ({ ...row, lease: randomUUID() }));
    if (claims.length > 0) {
      const closed = { opensAt: fromNow(LEASE_MS), countsUntil: fromNow(LEASE_MS) };
      await tx
        .insert(gates)
        .values(claims.map(({ chatId, line, lease }) => ({ chatId, line, lease, ...closed })))
        .onConflictDoUpdate({ target: [gates.chatId, gates.line], set: { ...closed, lease: sql`excluded.lease` } });
    }
    return { claims, waitMs };
  });
}

/** Skips rows that are locked, which are being changed anyway, so that a statement on many never deadlocks. */
function unlocked(db: Database, condition: SQL | undefined): SQL {
  const rows = db.select({ chatId: gates.chatId, line: gates.line }).from(gates).where(condition);
  return sql`(${gates.chatId}, ${gates.line}) in ${rows.for("update", { skipLocked: true })}`;
}

export async function renewGates(db: Database, claims: Claim[]): Promise<void> {
  if (claims.length === 0) return;
  const leases = claims.map(({ lease }) => lease);
  await db
    .update(gates)
    .set({ opensAt: fromNow(LEASE_MS), countsUntil: fromNow(LEASE_MS) })
    .where(unlocked(db, inArray(gates.lease, leases)));
}

export async function release(tx: Database, { lease }: Claim, closedMs: number, countsMs: number): Promise<void> {
  await tx
    .update(gates)
    .set({ lease: null, opensAt: fromNow(closedMs), countsUntil: fromNow(countsMs) })
    .where(eq(gates.lease, lease));
}

/** A 429 does not say whether one chat or the whole bot went too fast, so every chat waits. */
export async function closeLine(tx: Database, line: Line, ms: number): Promise<void> {
  await tx
    .insert(gates)
    .values({ chatId: ALL_CHATS, line, opensAt: fromNow(ms), countsUntil: now })
    .onConflictDoUpdate({
      target: [gates.chatId, gates.line],
      set: { opensAt: sql`greatest(${gates.opensAt}, excluded.opens_at)` },
    });
}

export async function dropOpenGates(db: Database): Promise<void> {
  await db.delete(gates).where(unlocked(db, and(lt(gates.opensAt, now), lt(gates.countsUntil, now))));
}
