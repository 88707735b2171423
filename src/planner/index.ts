export { checkPlan } from "./check.js";
export { workedBy } from "./clock.js";
export { comparePlans } from "./compare.js";
export { CALL_OUT_MINUTES, DEFAULT_CLASSES, DEFAULT_SHIFT_STARTS, SHIFT_HOURS } from "./defaults.js";
export { parseDay, parsePreviousPlan } from "./formats.js";
export { planDay, replanDay } from "./plan-day.js";
export { Solver } from "./solver.js";
export { tally } from "./tally.js";
export type * from "./types.js";
