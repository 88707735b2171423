import { isMove } from "../compare.js";
import { SHIFT_HOURS } from "../defaults.js";
import { areaPicked, wageFor, wagesOn } from "../rules.js";
import { type Hand, mayFollow, type Opening, reaches, type Site, type Stint, type Work } from "./morning.js";

export const SHIFTS = [0, 1] as const;
export type ShiftIndex = (typeof SHIFTS)[number];

const endOf = (stint: Stint | undefined) => (stint ? stint.start + stint.hours : 0);

export const isIdle = (work: Work) => !work[0] && !work[1];

/** Whether the hand is neither pinned nor has been told a field. */
export const isFree = ({ told, pin }: Hand) => isIdle(told) && !pin;

export function areaOf(hand: Hand, work: Work, shift: ShiftIndex): number {
  const stint = work[shift];
  return stint ? areaPicked(hand.rates, shift === 0 ? 1 : 2, stint.hours, endOf(work[0])) : 0;
}

export function areaOn(site: Site, hand: Hand, work: Work): number {
  return (work[0]?.site === site ? areaOf(hand, work, 0) : 0) + (work[1]?.site === site ? areaOf(hand, work, 1) : 0);
}

export function wageOn(site: Site, hand: Hand, hours: number): number {
  return wageFor(wagesOn(site, hand.worker.class, hand.rates), hours);
}

export const hoursOn = (site: Site, [first, second]: Work) =>
  (first?.site === site ? first.hours : 0) + (second?.site === site ? second.hours : 0);

export function sitesOf([first, second]: Work): Site[] {
  if (first && second && first.site !== second.site) return [first.site, second.site];
  const only = first ?? second;
  return only ? [only.site] : [];
}

export function payFor(hand: Hand, [first, second]: Work): number {
  if (first && first.site === second?.site) return wageOn(first.site, hand, first.hours + second.hours);
  return (first ? wageOn(first.site, hand, first.hours) : 0) + (second ? wageOn(second.site, hand, second.hours) : 0);
}

export function isMoved({ told }: Hand, work: Work): boolean {
  return isMove([told[0]?.site, told[1]?.site], [work[0]?.site, work[1]?.site]);
}

function fits(stint: Stint | undefined, { minHours, maxHours, onlyAt }: Opening): boolean {
  if (!stint) return minHours === 0;
  return stint.hours >= Math.max(1, minHours) && stint.hours <= maxHours && (onlyAt ?? stint.site) === stint.site;
}

export function isAllowed(hand: Hand, work: Work): boolean {
  const [first, second] = work;
  if (!fits(first, hand.openings[0]) || !fits(second, hand.openings[1])) return false;
  if (first && second && !mayFollow(first, second.site)) return false;
  const site = (first ?? second)?.site;
  return (!site || reaches(hand, site.zone)) && (!hand.pin || hoursOn(hand.pin, work) > 0);
}

/**
 * Every day worth considering that the hand could work on these fields and on their own. Within a wage band a longer
 * stay costs nothing, so stints are as long as they can be, except for a first shift that tires them for a second.
 */
export function itineraries(hand: Hand, candidates: Site[]): Work[] {
  const [early, late] = hand.openings;
  const places = new Set([...sitesOf(hand.told), ...candidates]);
  const firsts: Stint[] = [];
  for (const site of early.onlyAt ? [early.onlyAt] : places) {
    for (let hours = early.maxHours; hours >= Math.max(1, early.minHours); hours--) {
      firsts.push({ site, start: early.start, hours });
    }
  }
  const found: Work[] = [];
  const consider = (work: Work) => isAllowed(hand, work) && found.push(work);
  for (const first of [...firsts, undefined]) {
    if (!first || first.hours === early.maxHours) consider([first, undefined]);
    if (late.maxHours === 0) continue;
    for (const site of late.onlyAt ? [late.onlyAt] : places) {
      consider([first, { site, start: late.start, hours: late.maxHours }]);
      const withinHalfDay = first?.site === site ? SHIFT_HOURS - first.hours : 0;
      if (withinHalfDay > 0 && withinHalfDay < late.maxHours) {
        consider([first, { site, start: late.start, hours: withinHalfDay }]);
      }
    }
  }
  return found;
}

/** The work less its stints on one field. */
export function without([first, second]: Work, site: Site): Work {
  return [first?.site === site ? undefined : first, second?.site === site ? undefined : second];
}

/** At least as much as the hand could pick in the day. */
export function mostAreaOf({ rates, openings: [early, late] }: Hand): number {
  let most = 0;
  for (let hours = 0; hours <= early.maxHours; hours++) {
    const end = hours > 0 ? early.start + hours : 0;
    most = Math.max(most, areaPicked(rates, 1, hours, 0) + areaPicked(rates, 2, late.maxHours, end));
  }
  return most;
}
