import { type Acting, recordChange } from "../db/changes.js";
import type { Database } from "../db/database.js";
import { settings } from "../db/schema.js";
import { DEFAULT_CLASSES, DEFAULT_SHIFT_STARTS } from "../planner/defaults.js";
import type { WorkerClass } from "../planner/types.js";

export const TIME_NAMES = ["ask", "remind", "draft", "publish", "chase", "firstShift", "secondShift", "close"] as const;
export type TimeName = (typeof TIME_NAMES)[number];

export interface Settings {
  seasonOn: boolean;
  /** Local HH:MM. A harvest day runs from close to close, so a time after `close` is on the evening before. */
  times: Record<TimeName, string>;
  classes: Record<string, WorkerClass>;
  /** Written after every sum of money; may be empty. */
  currency: string;
  /** m² in one of each local unit. */
  localUnits: Record<string, number>;
  timeLimitSeconds: number;
}

export const DEFAULT_SETTINGS: Settings = {
  seasonOn: false,
  times: {
    ask: "18:00",
    remind: "03:30",
    draft: "04:00",
    publish: "04:15",
    chase: "04:45",
    firstShift: DEFAULT_SHIFT_STARTS[0],
    secondShift: DEFAULT_SHIFT_STARTS[1],
    close: "12:30",
  },
  classes: DEFAULT_CLASSES,
  currency: "",
  localUnits: {},
  timeLimitSeconds: 10,
};

export async function loadSettings(db: Database): Promise<Settings> {
  const rows = await db.select().from(settings);
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(rows.map((row) => [row.name, (row.value as Boxed).value])) };
}

// A bare JSON string such as "1000" would come back from the drivers as a number.
type Boxed = { value: unknown };

export async function storeSettings(db: Database, changed: Partial<Settings>): Promise<void> {
  for (const [name, value] of Object.entries(changed)) {
    const boxed: Boxed = { value };
    await db
      .insert(settings)
      .values({ name, value: boxed })
      .onConflictDoUpdate({ target: settings.name, set: { value: boxed } });
  }
}

export async function saveSetting<Name extends keyof Settings>(
  acting: Acting,
  name: Name,
  value: Settings[Name],
): Promise<void> {
  await storeSettings(acting.tx, { [name]: value });
  await recordChange(acting, "setting", { name, value });
}
