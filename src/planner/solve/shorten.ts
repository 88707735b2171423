import type { Board } from "./board.js";
import type { Hand, Work } from "./morning.js";
import { hoursOn, isAllowed, isMoved, SHIFTS, type ShiftIndex, sitesOf } from "./work.js";

function anHourShorter(work: Work, shift: ShiftIndex): Work | undefined {
  const stint = work[shift];
  if (!stint) return undefined;
  const shorter = stint.hours > 1 ? { ...stint, hours: stint.hours - 1 } : undefined;
  return shift === 0 ? [shorter, work[1]] : [work[0], shorter];
}

/** Takes off one hour that the hand may drop and that no field needs. */
function shortenOnce(board: Board, hand: Hand, keepTold: boolean): boolean {
  const current = board.workOf(hand);
  for (const shift of SHIFTS.toReversed()) {
    const work = anHourShorter(current, shift);
    if (!work || !isAllowed(hand, work) || board.wouldLose(hand, work)) continue;
    if (keepTold && (work[shift]?.hours ?? 0) < (hand.told[shift]?.hours ?? 0)) continue;
    if (isMoved(hand, work) && !isMoved(hand, current)) continue;
    board.assign(hand, work);
    return true;
  }
  return false;
}

/** Cuts hours until no stint could be shorter. Hours that nobody has been told of go first. */
export function shortenHours(board: Board): void {
  // The shortest stays are cut first: they are the nearest to saving a wage.
  const stay = (hand: Hand) =>
    Math.min(...sitesOf(board.workOf(hand)).map((site) => hoursOn(site, board.workOf(hand))));
  const isTold = (hand: Hand) => Number(sitesOf(hand.told).length > 0);
  const hands = board.working
    .map((hand) => ({ hand, told: isTold(hand), stay: stay(hand) }))
    .sort((a, b) => b.told - a.told || a.stay - b.stay);
  for (const keepTold of [true, false]) {
    // A shorter first shift speeds up the second, which may free an hour on a field already passed.
    for (let changed = true; changed; ) {
      changed = false;
      for (const { hand } of hands) while (shortenOnce(board, hand, keepTold)) changed = true;
    }
  }
}
