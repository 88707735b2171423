import { bigint, integer, timestamp } from "drizzle-orm/pg-core";

export const serialId = () => integer("id").primaryKey().generatedByDefaultAsIdentity();
export const instant = (name: string) => timestamp(name, { withTimezone: true });
/** Telegram's ids take up to 52 bits, and money in rials passes 32. */
export const wideInteger = (name: string) => bigint(name, { mode: "number" });
