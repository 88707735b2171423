export type Doubt =
  | "no-unit"
  | "ambiguous-number"
  | "unknown-unit"
  | "range"
  | "several-areas"
  | "larger-than-field"
  | "negative"
  | "not-an-area"
  | "unknown-field-size"
  | "unclear";

export type AreaReading =
  | { kind: "area"; areaM2: number }
  | { kind: "same-as-yesterday" }
  | {
      kind: "doubt";
      doubt: Doubt;
      /** The likely readings, for buttons, likeliest first. There may be none. */
      readingsM2: number[];
      /** As typed, for `unknown-unit` and `not-an-area`. */
      unit?: string;
    }
  /** Nothing in the message is like an area: a greeting, say. */
  | { kind: "no-area" };

export interface AreaContext {
  fieldSizeM2?: number | null;
  /** The m² in each of the co-operative's own units, by name. */
  localUnits?: Record<string, number>;
  /** The day that the report counts for. A report that names another weekday is questioned. */
  date?: string;
}
