import { isKind, type Kind, type Token } from "./meaning.js";
import { findMentions, type Mention } from "./mentions.js";

/** Something in the message that may be the farmer's answer. */
export interface Claim extends Omit<Mention, "kind"> {
  kind: "area" | "share" | "number" | "count" | "as-yesterday";
  /** Set when the words around it deny it, qualify it, or put it on another day. */
  isQualified: boolean;
}

interface Clause {
  start: number;
  end: number;
  /** Its tokens that are no part of a mention. */
  words: Token[];
  mentions: Mention[];
}

/** The words that a report of "half" or "nothing" may hold and still be about flowers. */
const PLAIN: Kind[] = [
  "filler",
  "about",
  "bloom",
  "has",
  "field",
  "today",
  "tomorrow",
  "of",
  "and",
  "to",
  "times",
  "dash",
];
const POLITE: Kind[] = [...PLAIN, "ready", "courtesy", "correction", "as-yesterday"];
const DENIALS: Kind[] = ["not", "lack"];
const QUALIFIERS: Kind[] = [...DENIALS, "hedge", "caveat", "setback", "other-day"];
const LARGEST_COUNT = 99;

const has = (words: Token[], ...kinds: Kind[]) => words.some((word) => kinds.includes(word.kind));
const hasOnly = (words: Token[], ...kinds: Kind[]) => words.every((word) => kinds.includes(word.kind));

function splitClauses(tokens: Token[]): Clause[] {
  const mentions = new Map(findMentions(tokens).map((mention) => [mention.start, mention]));
  const clauses: Clause[] = [];
  let clause: Clause = { start: 0, end: 0, words: [], mentions: [] };
  for (let at = 0; at < tokens.length; ) {
    const [token, mention] = [tokens[at], mentions.get(at)];
    const turnsToToday = isKind(token, "today", "tomorrow") && has(clause.words, "other-day");
    const endsStatement = isKind(tokens[at - 2], "bloom") && isKind(tokens[at - 1], "has", "lack");
    if (isKind(token, "break") || turnsToToday || (endsStatement && !isKind(token, ...DENIALS))) {
      clauses.push({ ...clause, end: at });
      clause = { start: at, end: at, words: [], mentions: [] };
    }
    if (mention) clause.mentions.push(mention);
    else if (token && token.kind !== "break") clause.words.push(token);
    at = mention?.end ?? at + 1;
  }
  return clauses.filter(({ words, mentions }) => words.length + mentions.length > 0);
}

/** "more workers" and «یک ساعت دیگه» hedge nothing about the area. */
function hedgesArea(tokens: Token[]): boolean {
  const isOther = (at: number) => isKind(tokens[at], "counter", "time", "clock");
  return tokens.some((token, at) => {
    const next = isKind(tokens[at + 1], "tally") ? at + 2 : at + 1;
    const namesOther = isKind(tokens[next], "counter") || (isOther(at - 1) && !isKind(tokens[next], "of", "figure"));
    return token.kind === "hedge" && !namesOther;
  });
}

/** What the rest of the message does to an answer in `clause`. */
function isQualifiedFromOutside(clause: Clause, clauses: Clause[]): boolean {
  const namesItsDay = has(clause.words, "today", "tomorrow");
  return clauses.some((other) => {
    if (other === clause || other.mentions.some(({ kind }) => kind === "area" || kind === "share")) return false;
    if (has(other.words, "other-day")) return !namesItsDay;
    if (has(other.words, "unit", "percent", "setback")) return true;
    if (has(other.words, "caveat") && hasOnly(other.words, ...PLAIN, ...QUALIFIERS, "correction")) return true;
    // "No, 500 m" corrects an earlier message, whereas "500 m, no" takes this one back.
    return other.start > clause.start && has(other.words, "not") && !has(other.words, "bloom", "counter");
  });
}

function claimOfShare(share: Mention, clause: Clause, tokens: Token[]): Claim | undefined {
  const { words } = clause;
  const claim = (isQualified: boolean): Claim => ({ ...share, kind: "share", isQualified });
  const first = tokens[share.start];
  const saysAll = first?.kind === "all";
  if (saysAll && has(words, "setback") && !has(words, ...DENIALS)) return { ...claim(true), values: [0] };
  if (saysAll && first.needsNoun && !share.isOfField) return { ...claim(true), values: [0, 1] };
  if (saysAll && isKind(tokens[share.start - 1], "about")) return claim(true);
  if (share.isOfField || has(words, "field")) return claim(has(words, "word", "counter") && !has(words, "bloom"));
  if (saysAll && clause.mentions.some(({ kind }) => kind === "area")) return undefined;
  // "Hello, all" is no report.
  if (saysAll && hasOnly(words, ...PLAIN)) return claim(!has(words, "bloom") && has(tokens, "courtesy", "word"));
  if (hasOnly(words, ...POLITE, ...QUALIFIERS) && (!saysAll || has(words, "bloom", ...QUALIFIERS))) {
    return claim(false);
  }
  const isLikely = has(words, "bloom") || isKind(tokens[share.end - 1], "percent");
  return isLikely || (!saysAll && !has(words, "time", "clock", "counter", "place")) ? claim(true) : undefined;
}

/** Whether a number with no unit is plainly about something else: "field 2", "bring 3 ladders". */
function isPassedOver(number: Mention, clause: Clause, tokens: Token[]): boolean {
  if (!number.values.every((value) => value <= LARGEST_COUNT)) return false;
  const following = clause.mentions.find(({ start, kind }) => start >= number.end && kind !== "aside");
  const between = following ? tokens.slice(number.end, following.start) : undefined;
  if (isKind(tokens[number.start - 1], "field", "place", "time")) return !isKind(between?.[0], "and", "times");
  if (number.unit === undefined || has(tokens, "correction", ...DENIALS)) return false;
  // Beside an area, its word may be a unit that we do not know: «۲ تخته و ۵۰۰ متر».
  const afterNoun = between?.slice(isKind(between[0], "tally") ? 2 : 1);
  const isBeside = (afterNoun && hasOnly(afterNoun, "and")) || isKind(tokens[number.start - 1], "and", "unit");
  return !isBeside && number.values.every(Number.isInteger);
}

function claimOfNothing(clause: Clause, tokens: Token[]): Claim | undefined {
  const { words, start, end } = clause;
  const claim = (isQualified: boolean): Claim => ({ kind: "area", values: [0], start, end, isQualified });
  const deniesFlowers = has(words, "bloom") && has(words, "none", ...DENIALS);
  if (!deniesFlowers && !has(words, "none", "lack")) return undefined;
  const deniesNone = words.some(
    (word, at) => word.kind === "none" && isKind(words[at - 1], "not") && /t$/.test(words[at - 1]?.typed ?? ""),
  );
  const isPlain = hasOnly(words, ...POLITE, "none", "errand", "stay-away", "time", ...DENIALS);
  if (isPlain && (deniesFlowers || has(words, "none") || !has(tokens, "word", "counter", "errand"))) {
    return claim(has(words, "about") || has(tokens.slice(start), "has") || deniesNone);
  }
  return deniesFlowers || hasOnly(words, ...POLITE, ...QUALIFIERS, "none") ? claim(true) : undefined;
}

/** "most of a hectare", «از ۲ هکتار», «تا ۵۰۰ متر»: the figure is a limit, not the answer. */
function isLimit(area: Mention, tokens: Token[]): boolean {
  const [earlier, before] = [tokens[area.start - 2], tokens[area.start - 1]];
  return isKind(before, "tally") || (isKind(before, "of") && !(before?.typed === "of" && isKind(earlier, "filler")));
}

/** «و ۲۰۰ متر», «۲۰۰ متر هم», «یک هکتار و یه تیکه»: the figure is one part of the answer. */
function isPart(area: Mention, clause: Clause, tokens: Token[]): boolean {
  const after = tokens.slice(area.end, clause.end);
  const isAdded = (area.start === 1 && isKind(tokens[0], "and")) || /^(?:هم|ham)$/i.test(after[0]?.typed ?? "");
  return isAdded || (isKind(after[0], "and") && has(after, "field"));
}

/** A word that we do not know may be a misspelt part of the number, or may turn the sentence: «۲۰۰ متر شلنگ». */
function hasStrangeWord(claim: Claim, clause: Clause, tokens: Token[]): boolean {
  const isStrange = (token: Token | undefined) => isKind(token, "word");
  const after = tokens.slice(claim.end, clause.end);
  if (after.some((token, at) => isStrange(token) && !isKind(after[at + 1], "field"))) return true;
  const before = tokens.slice(clause.start, claim.start);
  const [last, earlier] = before.toReversed();
  if (isKind(last, "and") && isStrange(earlier)) return true;
  const namesField = (at: number) => isKind(before[at - 1], "field") || isKind(before[at + 1], "field");
  const strange = before.filter((token, at) => isStrange(token) && !namesField(at));
  const isSpeltOut = claim.kind === "area" && !isKind(tokens[claim.start], "figure");
  return strange.length > 0 && (!has(clause.words, "bloom") || (isSpeltOut && strange.at(-1) === last));
}

/** "My field is 2 ha", "the 2 ha field" and «زمین دو هکتاری» measure the field, not its flowers. */
function isFieldSize(area: Claim, clause: Clause, tokens: Token[]): boolean {
  const [before, after] = [tokens[area.start - 1], tokens[area.end]];
  if (isKind(before, "field") ? area.unit?.endsWith("ی") : isKind(before, "filler") && after?.typed === "field")
    return true;
  const isStatement = has(clause.words, "filler", "has") || area.unit?.endsWith("ه") === true;
  const isOwned =
    has(clause.words, "field") && clause.words.some((word) => word.kind === "has" || /have|got/i.test(word.typed));
  const isOfField = isOwned || (isStatement && has(tokens.slice(clause.start, area.start), "field"));
  return isOfField && !has(tokens, "bloom", "ready", "today", "tomorrow", "errand");
}

function claimsOfClause(clause: Clause, tokens: Token[]): Claim[] {
  const { words, mentions, start, end } = clause;
  const claims = mentions.flatMap((mention): Claim | [] => {
    const { kind, values } = mention;
    if (kind === "share") return claimOfShare(mention, clause, tokens) ?? [];
    if (kind === "area")
      return { ...mention, kind, isQualified: isLimit(mention, tokens) || isPart(mention, clause, tokens) };
    if (kind === "number" && values.length === 1 && values[0] === 0) {
      return { ...mention, kind: "area", isQualified: !hasOnly(words, ...POLITE) };
    }
    return kind === "aside"
      ? []
      : { ...mention, kind, isQualified: kind === "number" && isPassedOver(mention, clause, tokens) };
  });
  const hasAnswer = claims.some(({ kind }) => kind === "area" || kind === "share");
  const isQualified =
    has(words, ...DENIALS, "none", "caveat", "setback", "other-day", "unit", "square", "percent", "minus") ||
    (has(words, "as-yesterday") && has(words, "and"));
  const isDoubtful = (claim: Claim) =>
    isQualified ||
    hasStrangeWord(claim, clause, tokens) ||
    (claim.kind === "area" && isFieldSize(claim, clause, tokens)) ||
    (claim.values[0] !== 0 && (has(tokens, "stay-away") || has(tokens.slice(claim.end), "correction")));
  const stated = claims.map((claim) =>
    isAnswer(claim) && isDoubtful(claim) ? { ...claim, isQualified: true } : claim,
  );
  // «امروز هیچی فردا ۵۰۰ متر» holds two answers, but «۵۰۰ متر گل نداره» denies its one.
  const nothing = hasAnswer && !has(words, "none") ? undefined : claimOfNothing(clause, tokens);
  if (nothing) return [...stated, nothing];
  if (hasAnswer || !has(words, "as-yesterday")) return stated;
  const isPlain = hasOnly(words, ...POLITE) && mentions.length === 0;
  return [...stated, { kind: "as-yesterday", values: [], start, end, isQualified: !isPlain }];
}

export const isAnswer = ({ kind }: Claim) => kind !== "number" && kind !== "count";

/** For a bare number, `isQualified` means that its words show it to be about something else. */
export function findClaims(tokens: Token[]): Claim[] {
  const clauses = splitClauses(tokens);
  const isHedged = hedgesArea(tokens) || (has(tokens, "today") && has(tokens, "tomorrow"));
  return clauses.flatMap((clause) => {
    const claims = claimsOfClause(clause, tokens);
    if (!claims.some(isAnswer) || !(isHedged || isQualifiedFromOutside(clause, clauses))) return claims;
    return claims.map((claim) => (isAnswer(claim) ? { ...claim, isQualified: true } : claim));
  });
}
