import { jsonb, pgTable, text } from "drizzle-orm/pg-core";
import { serialId } from "./columns.js";

export const jobs = pgTable("jobs", {
  id: serialId(),
  kind: text("kind").notNull(),
  payload: jsonb("payload").notNull(),
});
