import { groupBy, sumOf } from "../../lists.js";
import type { Board } from "./board.js";
import type { Budget } from "./budget.js";
import { Dice } from "./dice.js";
import type { Hand, Site, Stint, Work } from "./morning.js";
import type { Goal } from "./problem.js";
import { isAllowed, isMoved, payFor, type ShiftIndex } from "./work.js";

const TRIES_PER_WORKER = 400;
const [FEWEST_TRIES, MOST_TRIES] = [40_000, 400_000];
const TRIES_PER_LOOK = 256;

/** In m². A few workers have few ways out of a poor plan, so they share some more heat at the start. */
const HEAT = { first: 40, shared: 1000, last: 0.5 };

type Shifts = readonly [boolean, boolean];
const SHIFT_SETS: Shifts[] = [
  [true, true],
  [true, false],
  [false, true],
];

/** A board that knows its value, and can take back its last changes. */
class Trial {
  readonly board: Board;
  readonly #goal: Goal;
  readonly #losses: number[];
  readonly #undo: [Hand, Work][] = [];
  value: number;

  constructor(board: Board, goal: Goal) {
    this.board = board.copy();
    this.#goal = goal;
    this.#losses = board.morning.sites.map((site) => this.#lossOn(site));
    this.value =
      sumOf(this.#losses, (loss) => loss) +
      sumOf(board.morning.hands, (hand) => this.#costOf(hand, board.workOf(hand)));
  }

  change(hand: Hand, work: Work): void {
    this.#undo.push([hand, this.board.workOf(hand)]);
    this.#assign(hand, work);
  }

  keep(): void {
    this.#undo.length = 0;
  }

  takeBack(): void {
    for (let last = this.#undo.pop(); last; last = this.#undo.pop()) this.#assign(last[0], last[1]);
  }

  #assign(hand: Hand, work: Work): void {
    const before = this.board.workOf(hand);
    this.board.assign(hand, work);
    this.value += this.#costOf(hand, work) - this.#costOf(hand, before);
    this.#revalue(before[0]);
    this.#revalue(before[1]);
    this.#revalue(work[0]);
    this.#revalue(work[1]);
  }

  #revalue(stint: Stint | undefined): void {
    if (!stint) return;
    const loss = this.#lossOn(stint.site);
    this.value += loss - (this.#losses[stint.site.index] ?? 0);
    this.#losses[stint.site.index] = loss;
  }

  #lossOn(site: Site): number {
    const unpickedM2 = this.board.unpickedOn(site);
    return unpickedM2 > 0 ? (this.#goal.loss?.(site, unpickedM2) ?? 0) : 0;
  }

  #costOf(hand: Hand, work: Work): number {
    const { perWage, perMove = 0 } = this.#goal;
    return perWage * payFor(hand, work) + (isMoved(hand, work) ? perMove : 0);
  }
}

function stintOn(site: Site | undefined, { openings }: Hand, shift: ShiftIndex): Stint | undefined {
  const { start, maxHours, onlyAt } = openings[shift];
  return site && maxHours > 0 ? { site: onlyAt ?? site, start, hours: maxHours } : undefined;
}

/** The hand's day with these shifts on this field, or with none there. */
function sent(hand: Hand, current: Work, site: Site | undefined, shifts: Shifts, dice: Dice): Work {
  const first = stintOn(shifts[0] ? site : current[0]?.site, hand, 0);
  const second = stintOn(shifts[1] ? site : current[1]?.site, hand, 1);
  if (first && second && first.site !== second.site) {
    const fewest = Math.max(1, hand.openings[0].minHours);
    const redrawn = fewest + Math.floor(dice.roll() * (first.hours - fewest + 1));
    first.hours = dice.roll() < 0.5 ? redrawn : (current[0]?.hours ?? first.hours);
  }
  return [first, second];
}

/** Simulated annealing, for a day with too few hands: workers are sent elsewhere, singly or in each other's place. */
export function polish(start: Board, goal: Goal, budget: Budget): Board {
  const { sites, zones } = start.morning;
  const hands = start.morning.hands.filter(({ openings }) =>
    openings.some(({ minHours, maxHours, onlyAt }) => maxHours > minHours || (maxHours > 0 && !onlyAt)),
  );
  if (hands.length === 0) return start.copy();
  const trial = new Trial(start, goal);
  const { board } = trial;
  const startValue = trial.value;
  const dice = new Dice();
  const zoneOf = (hand: Hand) => (board.workOf(hand)[0] ?? board.workOf(hand)[1])?.site.zone;
  const mayDo = (hand: Hand, work: Work) =>
    isAllowed(hand, work) && (goal.perMove !== undefined || hand.pin !== undefined || !isMoved(hand, work));
  const fewest = Math.min(FEWEST_TRIES, 1500 * hands.length * sites.length);
  const tries = Math.min(MOST_TRIES, Math.max(fewest, TRIES_PER_WORKER * hands.length));
  const firstHeat = Math.max(HEAT.first, HEAT.shared / hands.length);
  let [heat, short, neighbours] = [0, sites, new Map<number | undefined, Hand[]>()];
  budget.step = "sharing-out";

  for (let tried = 0; tried < tries; tried++) {
    if (tried % Math.max(TRIES_PER_LOOK, hands.length) === 0) {
      if (budget.isSpent()) break;
      heat = firstHeat * (HEAT.last / firstHeat) ** (tried / tries);
      short = sites.filter((site) => board.unpickedOn(site) > 0);
      neighbours = groupBy(hands, zoneOf);
    }
    const hand = dice.anyOf(hands) as Hand;
    const current = board.workOf(hand);
    const shifts = dice.anyOf(SHIFT_SETS) as Shifts;
    const from = current[shifts[0] ? 0 : 1]?.site;
    const luck = dice.roll();
    const valueBefore = trial.value;

    if (luck < 0.35) {
      const site = luck < 0.02 ? undefined : dice.anyOf(luck < 0.2 ? short : zones[zoneOf(hand) ?? -1]);
      const work = luck > 0.32 ? hand.told : sent(hand, current, site, shifts, dice);
      if (!mayDo(hand, work)) continue;
      trial.change(hand, work);
    } else {
      // The hand takes another's place, and the other takes theirs or goes to a field that is short.
      const other = dice.anyOf(luck < 0.45 ? hands : neighbours.get(zoneOf(hand))) as Hand | undefined;
      if (!other || other === hand) continue;
      const theirs = board.workOf(other);
      const theirShifts = dice.roll() < 0.5 ? shifts : (dice.anyOf(SHIFT_SETS) as Shifts);
      const work = sent(hand, current, theirs[theirShifts[0] ? 0 : 1]?.site, shifts, dice);
      const theirWork = sent(other, theirs, luck < 0.85 ? from : dice.anyOf(short), theirShifts, dice);
      if (!mayDo(hand, work) || !mayDo(other, theirWork)) continue;
      trial.change(hand, work);
      trial.change(other, theirWork);
    }
    if (dice.accepts(trial.value - valueBefore, heat)) trial.keep();
    else trial.takeBack();
  }
  return trial.value < startValue ? board : start.copy();
}

export const valueAgainst = (board: Board, goal: Goal) => new Trial(board, goal).value;
