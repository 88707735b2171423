import { Board } from "./board.js";
import type { Budget } from "./budget.js";
import { cutUp } from "./cuts.js";
import { gcd } from "./mixes.js";
import type { Morning } from "./morning.js";
import { relax } from "./relax.js";
import { search } from "./search.js";
import { staff } from "./staff.js";
import { topUp } from "./top-up.js";
import { sitesOf } from "./work.js";

export function optimise(morning: Morning, budget: Budget): { board: Board; bound: number } {
  const wages = [
    ...new Set(morning.hands.map(({ rates }) => rates)),
    ...morning.sites.flatMap((site) => Object.values(site.wages ?? {})),
  ];
  const unit = wages.reduce((all, wage) => gcd(gcd(all, wage.halfDayWage), wage.fullDayWage), 0) || 1;
  const goal = { perWage: 1 / unit, perWorker: 0.01 / (morning.hands.length + 1), tolerance: 0.98 };
  const told = new Board(morning);
  const { problem, settled } = cutUp(morning, goal, {
    isOpen: (site) => told.unpickedOn(site) > 0,
    zonesFor: (hand) =>
      sitesOf(hand.told)
        .slice(0, 1)
        .map(({ zone }) => zone),
  });
  const relaxation = relax(problem, budget, 0.001);
  const { solution, bound = 0 } = relaxation && !relaxation.isShort ? search(problem, relaxation, budget) : {};
  const board = solution ? staff(morning, problem, settled, solution) : told;
  topUp(board);
  return { board, bound: Math.max(0, Math.ceil(bound - 0.0101)) * unit };
}
