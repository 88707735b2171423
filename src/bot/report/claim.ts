import { eq } from "drizzle-orm";
import { type FieldRow, fields, type ReportKind } from "../../db/schema.js";
import { listFields } from "../../roster/people.js";
import { type Chat, holds } from "../conversation.js";

export const REPORTERS = ["farmer", "coordinator"] as const;

/** Which figure of which day an area is. */
export interface Occasion {
  kind: ReportKind;
  date: string;
}

/** Something said about an area, on its way through the questions that it raises. */
export interface Claim {
  /** Without the field's name. */
  text: string;
  /** The message that it came in, so that an edit can correct it. */
  messageId: number | null;
  /** Plain text leaves it open. */
  occasion?: Occasion;
}

/** A claim once it is clear what it is about. */
export interface Subject extends Occasion {
  fieldId: number;
  messageId: number | null;
}

export const ownFields = (chat: Chat): Promise<FieldRow[]> => listFields(chat.tx, eq(fields.farmerId, chat.person.id));

export const mayReportOn = (chat: Chat, field: FieldRow): boolean =>
  field.farmerId === chat.person.id || holds(chat, "coordinator");

export async function reportableField(chat: Chat, id: number): Promise<FieldRow | undefined> {
  const [field] = await listFields(chat.tx, eq(fields.id, id));
  return field && mayReportOn(chat, field) ? field : undefined;
}
