import { sumOf } from "../../lists.js";
import type { Budget } from "./budget.js";
import { Master } from "./master.js";
import { Market } from "./mixes.js";
import { cutPrice, leastCutPrice, type Mix, mixPrice, type Need, type Problem, type Solution } from "./problem.js";
import type { Relaxation } from "./relax.js";

export interface Outcome {
  solution: Solution | undefined;
  /** No solution has a lower value. */
  bound: number;
}

/** The search stops once its solution is within this much of the bound. */
export type Enough = number;

interface Width {
  /** How many fields may change their mix, beyond those that the relaxation divides. */
  fields: number;
  /** Among how many mixes each. */
  mixes: number;
}

const WIDTHS: Width[] = [
  { fields: 0, mixes: 6 },
  { fields: 6, mixes: 12 },
  { fields: 16, mixes: 24 },
  { fields: 40, mixes: 40 },
  { fields: 200, mixes: 200 },
  { fields: 200, mixes: 5000 },
];

/** A search that has no solution yet leaves time for a wider one, and for other ways to a plan. */
const SHARE_OF_TIME = 0.3;

/** The relaxation's main mixes and whole workers. Some pieces may go unsupplied. */
export function rounded({ value, shares, cuts }: Pick<Relaxation, "value" | "shares" | "cuts">): Solution {
  const mixes = [...shares].flatMap(([need, [main]]): [Need, Mix][] => (main ? [[need, main.mix]] : []));
  return { value, mixes: new Map(mixes), cuts };
}

/** The mixes to choose among: for the fields that are nearest to a tie, those within `gap` of their cheapest. */
function neighbourhood(problem: Problem, { prices, shares, known }: Relaxation, width: Width, gap: number) {
  const { needs, goal } = problem;
  const market = new Market(needs, goal, prices);
  const used = (need: Need) => (shares.get(need) ?? []).map(({ mix }) => mix);
  const stiffness = (need: Need) => {
    const [least = 0, ...others] = market.cheapest(need, gap, 4).mixes.map((mix) => mixPrice(mix, prices));
    return sumOf([0, 1, 2], (rank) => Math.min(gap, (others[rank] ?? Infinity) - least));
  };
  const whole = width.fields > 0 ? needs.filter((need) => used(need).length <= 1) : [];
  const ranked = whole.map((need) => ({ need, stiffness: whole.length > width.fields ? stiffness(need) : 0 }));
  ranked.sort((a, b) => a.stiffness - b.stiffness);
  const free = [
    ...needs.filter((need) => used(need).length > 1),
    ...ranked.slice(0, width.fields).map(({ need }) => need),
  ];

  const mixes = new Map(needs.map((need) => [need, used(need)]));
  let isAll = free.length === needs.length;
  for (const need of free) {
    const cheapest = market.cheapest(need, gap, width.mixes);
    const all = [...used(need), ...cheapest.mixes, ...(known.get(need)?.values() ?? [])];
    mixes.set(need, [...new Map(all.map((mix) => [mix.key, mix])).values()]);
    isAll &&= cheapest.isAll;
  }
  return { mixes, isAll };
}

/**
 * Solves ever wider integer programs around the relaxation. A mix or cut whose price is further above the least than
 * the best solution is above the bound cannot be in a better one; so a program with all the others is a proof.
 */
export function search(problem: Problem, relaxation: Relaxation, budget: Budget, enough: Enough): Outcome {
  const { goal, pools } = problem;
  const { prices } = relaxation;
  const floors = new Map(pools.map((pool) => [pool, leastCutPrice(pool, prices)]));
  let solution: Solution | undefined;

  for (const [round, width] of WIDTHS.entries()) {
    if ((solution && solution.value - relaxation.bound <= enough) || budget.isSpent()) break;
    budget.step = solution ? "proving" : "rounding";
    const cap = (solution?.value ?? Infinity) - goal.tolerance;
    const isLast = round === WIDTHS.length - 1;
    const gap = solution || isLast ? cap - relaxation.bound : 2 * goal.tolerance * 4 ** round;
    const { mixes, isAll } = neighbourhood(problem, relaxation, width, gap);
    const master = new Master(problem, {
      mixes,
      admits: (cut, pool) => !solution || cutPrice(cut, prices) - (floors.get(pool) ?? 0) <= gap + 1e-6,
    });
    if (solution) master.program.cap(cap);
    const isProof = isAll && (solution !== undefined || isLast);
    const allowed = isProof && solution ? goal.tolerance : enough;
    const { answer, isSettled } = master.program.solve(
      budget.secondsLeft * (isProof ? 1 : SHARE_OF_TIME),
      1 / (Math.abs(solution?.value ?? relaxation.bound) / allowed + 2),
    );
    if (!isSettled) budget.noteCutShort();
    if (answer) solution = rounded({ value: answer.value, shares: master.shares(answer), cuts: master.cuts(answer) });
    if (isProof && isSettled) return { solution, bound: (solution?.value ?? Infinity) - goal.tolerance };
  }
  return { solution, bound: relaxation.bound };
}
