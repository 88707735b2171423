import { sumOf } from "../../lists.js";
import type { Budget } from "./budget.js";
import { Master } from "./master.js";
import { Market } from "./mixes.js";
import { cutPrice, leastCutPrice, type Mix, mixPrice, type Need, type Problem, type Solution } from "./problem.js";
import type { Relaxation } from "./relax.js";

export interface Outcome {
  solution: Solution | undefined;
  bound: number;
}

/** How many fields may change their mix, beyond those that the relaxation divides, and among how many mixes. */
const WIDTHS = [
  [0, 6],
  [6, 12],
  [16, 24],
  [40, 40],
  [1000, 2000],
] as [number, number][];

export function search(problem: Problem, relaxation: Relaxation, budget: Budget): Outcome {
  const { needs, goal } = problem;
  const { prices, shares, known } = relaxation;
  const market = new Market(needs, goal, prices);
  let bound = relaxation.bound;
  let solution: Solution | undefined;
  const isDivided = (need: Need) => (shares.get(need)?.length ?? 0) > 1;
  const floors = new Map(problem.pools.map((pool) => [pool, leastCutPrice(pool, prices)]));

  for (const [round, [further, most]] of WIDTHS.entries()) {
    if (budget.isSpent() || (solution && solution.value - bound <= goal.tolerance)) break;
    const cap = solution
      ? goal.loss
        ? solution.value - goal.tolerance
        : Math.floor(solution.value + 1e-6) - goal.tolerance
      : Infinity;
    const gap = solution ? cap - relaxation.bound : goal.tolerance * 2 * 4 ** round;
    const options = new Map(
      needs.map((need) => [
        need,
        isDivided(need) || further > 0 ? market.cheapest(need, gap, most) : { mixes: [], isAll: false },
      ]),
    );
    const slack = (need: Need) => {
      const [first, ...others] = (options.get(need)?.mixes ?? []).slice(0, 4).map((mix) => mixPrice(mix, prices));
      return sumOf([0, 1, 2], (i) => Math.min(gap, (others[i] ?? Infinity) - (first ?? 0)));
    };
    const rest = needs
      .filter((need) => !isDivided(need))
      .map((need) => ({ need, slack: slack(need) }))
      .sort((a, b) => a.slack - b.slack);
    const free = new Set([...needs.filter(isDivided), ...rest.slice(0, further).map(({ need }) => need)]);
    const mixes = new Map<Need, Mix[]>();
    for (const need of needs) {
      const used = (shares.get(need) ?? []).map(({ mix }) => mix);
      const all = free.has(need)
        ? [...used, ...(options.get(need)?.mixes ?? []), ...(solution ? [] : (known.get(need)?.values() ?? []))]
        : used;
      mixes.set(need, [...new Map(all.map((mix) => [mix.key, mix])).values()]);
    }
    const isAll = free.size === needs.length && [...options.values()].every((option) => option.isAll);
    const master = new Master(problem, {
      mixes,
      admits: (cut, pool) => !solution || cutPrice(cut, prices) - (floors.get(pool) ?? 0) <= gap + 1e-6,
    });
    if (solution) master.program.cap(cap);
    const { answer, isSettled } = master.program.solve(
      budget.secondsLeft,
      goal.tolerance / (Math.abs(bound) + 2 * goal.tolerance),
    );
    if (answer) {
      const chosen = [...master.shares(answer)].map(([need, own]): [Need, Mix] => [need, own[0]?.mix as Mix]);
      solution = { value: answer.value, mixes: new Map(chosen), cuts: master.cuts(answer) };
    }
    if (isAll && isSettled && solution && cap < Infinity) bound = Math.max(bound, solution.value - goal.tolerance);
  }
  return { solution, bound };
}
