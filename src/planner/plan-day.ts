import { checkPlan } from "./check.js";
import { parseDay, parseNews, parsePreviousPlan } from "./formats.js";
import { isUnchanged, madeFor, situationOf } from "./situation.js";
import { Board } from "./solve/board.js";
import { Budget } from "./solve/budget.js";
import { morningOf, type Situation, UNPLANNED } from "./solve/morning.js";
import { optimise } from "./solve/optimise.js";
import { shortenHours } from "./solve/shorten.js";
import type { Day, News, Plan, PreviousPlan, SolveOptions } from "./types.js";

export async function planDay(input: Day, options: SolveOptions = {}): Promise<Plan> {
  return solve(parseDay(input), UNPLANNED, undefined, options);
}

export async function replanDay(
  input: Day,
  previous: PreviousPlan,
  news: News,
  options: SolveOptions = {},
): Promise<Plan> {
  const day = parseDay(input);
  const told = parsePreviousPlan(previous);
  return solve(day, situationOf(day, told, parseNews(news)), told, options);
}

function solve(day: Day, situation: Situation, previous: PreviousPlan | undefined, options: SolveOptions): Plan {
  const budget = new Budget(options);
  const morning = morningOf(day, situation);
  const unchanged = previous && isUnchanged(day, previous, situation, morning);
  const { board, bound } = unchanged ? { board: new Board(morning), bound: 0 } : optimise(morning, budget);
  if (!unchanged) shortenHours(board);
  const { assignments } = board;
  const plan: Plan = {
    status: board.unpickedM2 === 0 && bound === board.cost ? "optimal" : "feasible",
    cost: board.cost,
    costLowerBound: board.unpickedM2 > 0 ? null : Math.min(bound, board.cost),
    solveMs: Math.round(budget.elapsedMs),
    assignments,
    unpicked: morning.sites
      .filter((site) => board.unpickedOn(site) > 0)
      .map((site) => ({ field: site.id, areaM2: board.unpickedOn(site), lastDayM2: board.lostOn(site) })),
    timedOut: budget.timedOut,
    moreWorkersNeeded: null,
    brokenPins: morning.hands.flatMap(({ worker, pinFault }) =>
      pinFault ? [{ worker: worker.id, field: worker.pinnedTo ?? "", reason: pinFault }] : [],
    ),
    madeFor: madeFor(day, situation, assignments),
  };
  const faults = checkPlan(day, plan);
  if (faults.length > 0)
    throw new Error(`the planner made a plan that breaks the rules: ${faults.slice(0, 3).join("; ")}`);
  return plan;
}
