export type Shift = 1 | 2;

export interface Wages {
  halfDayWage: number;
  fullDayWage: number;
}

/** Speeds are m² picked in a worker's first, second and third hour of a shift. */
export interface WorkerClass extends Wages {
  firstShift: number[];
  /** One row of speeds for each of 0, 1, 2 and 3 hours behind the worker in the first shift. */
  secondShift: number[][];
}

export interface Field {
  id: string;
  areaM2: number;
  /** The part of `areaM2` that was left yesterday, and is lost unless picked today. */
  lastDayM2?: number;
  zone?: string;
  /** By class name; a class that is not listed earns its usual wages. */
  wages?: Record<string, Wages>;
}

export interface Worker {
  id: string;
  class: string;
  shifts?: Shift[];
  crew?: string;
  /** The zones that this worker can reach; without the list, any. */
  zones?: string[];
  daysWorked?: number;
  pinnedTo?: string;
}

export interface Day {
  fields: Field[];
  workers: Worker[];
  classes?: Record<string, WorkerClass>;
  /** Local times as HH:MM. */
  shiftStarts?: [string, string];
}

export interface Assignment {
  worker: string;
  shift: Shift;
  field: string;
  /** Whole hours after the start of the shift. */
  startHour: number;
  hours: number;
}

export interface Unpicked {
  field: string;
  areaM2: number;
  lastDayM2: number;
}

export interface BrokenPin {
  worker: string;
  field: string;
  reason: "unknown-field" | "out-of-reach" | "nothing-to-pick" | "unavailable" | "already-at-work";
}

export interface Plan {
  /** `optimal` only when everything is picked at a proved least cost. */
  status: "optimal" | "feasible";
  cost: number;
  /** Bounds the cost of picking everything; null when hands are short. */
  costLowerBound: number | null;
  solveMs: number;
  assignments: Assignment[];
  unpicked: Unpicked[];
  /** Whether the time limit cut the search short. */
  timedOut: boolean;
  /** Further workers, free for the rest of the day and able to reach any zone, who would finish it. */
  moreWorkersNeeded: { class: string; count: number } | null;
  brokenPins: BrokenPin[];
  /** Lets a replan tell what has changed since. Keep it with the plan, and pass it back as it is. */
  madeFor?: MadeFor;
}

export interface MadeFor {
  /** Each field's id and `areaM2`. */
  areas: [string, number][];
  /** A digest of the day, the news and the assignments. */
  digest: string;
}

/** The plan that was told. The more of it a replan is given, the better it can tell what is news. */
export type PreviousPlan = Pick<Plan, "assignments"> & Partial<Plan>;

/** What has happened since a plan was told. */
export interface News {
  /** Workers who never came. */
  absent?: string[];
  /** Workers who have left; they keep the whole hours that they had worked by `at`. */
  left?: string[];
  /** The local time as HH:MM; without it, the day has not begun. */
  at?: string;
}

export interface SolveOptions {
  /** 10 unless given. */
  timeLimitSeconds?: number;
  onProgress?: (progress: Progress) => void;
}

export interface Progress {
  step: "pricing" | "rounding" | "proving" | "sharing-out";
  elapsedMs: number;
}

export interface Wage {
  worker: string;
  field: string;
  hours: number;
  pay: number;
}

export interface Tally {
  /** One for each worker and field. */
  wages: Wage[];
  /** What the assignments can pick on each of the day's fields, which may be more than its area. */
  capacityM2: Map<string, number>;
}

/** Worker ids; nobody is in two lists. */
export interface Changes {
  calledIn: string[];
  /** Sent to another field in place of one that they were told. */
  moved: string[];
  /** Longer or shorter hours, or a shift more or less. */
  hoursChanged: string[];
  stoodDown: string[];
}
