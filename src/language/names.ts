import { distance } from "fastest-levenshtein";
import { cleanText, foldLetters, foldText } from "./text.js";

interface Named {
  name: string;
}

export type NameMatch<T> =
  { kind: "one"; match: T } | { kind: "several"; matches: T[] } | { kind: "none"; nearest: T[] };

interface Spelling {
  name: string;
  folded: string;
  words: string[];
}

const MOST_OFFERED = 5;
/** The share of a name's letters that may be wrong for it still to be offered. */
const MISSPELT_SHARE = 0.4;

function spell(name: string): Spelling {
  const letters = foldLetters(name).replaceAll("\u200c", "");
  return { name, folded: foldText(letters), words: letters.match(/\p{L}+|\d+/gu) ?? [] };
}

// One command matches many names against the same list.
const spellings = new WeakMap<Named, Spelling>();

function spellingOf(candidate: Named): Spelling {
  const known = spellings.get(candidate);
  if (known?.name === candidate.name) return known;
  const spelling = spell(candidate.name);
  spellings.set(candidate, spelling);
  return spelling;
}

export function splitNames(text: string): string[] {
  return text
    .split(/[,،٬;؛\r\n]/)
    .map(cleanText)
    .filter((name) => name !== "");
}

function hasEveryWord(words: string[], wanted: string[]): boolean {
  const unused = [...words];
  return wanted.every((word) => unused.includes(word) && unused.splice(unused.indexOf(word), 1));
}

/** Whether neighbouring words spell `folded`, as «علی رضا» spells «علیرضا». */
function hasRun(words: string[], folded: string): boolean {
  return words.some((_, start) => {
    let run = "";
    for (const word of words.slice(start)) {
      run += /\d$/.test(run) && /^\d/.test(word) ? ` ${word}` : word;
      if (run === folded || !folded.startsWith(run)) break;
    }
    return run === folded;
  });
}

function nearestTo<T extends Named>(typed: Spelling, candidates: T[]): T[] {
  const allowed = Math.max(1, Math.floor(typed.folded.length * MISSPELT_SHARE));
  const slips = (text: string) =>
    Math.abs(text.length - typed.folded.length) > allowed ? Infinity : distance(typed.folded, text);
  return candidates
    .map((candidate) => {
      const { folded, words } = spellingOf(candidate);
      const overlaps = folded.startsWith(typed.folded) || hasEveryWord(typed.words, words);
      return { candidate, slips: Math.min(slips(folded), ...words.map(slips), overlaps ? allowed : Infinity) };
    })
    .filter((near) => near.slips <= allowed)
    .sort((a, b) => a.slips - b.slips)
    .slice(0, MOST_OFFERED)
    .map((near) => near.candidate);
}

/** The whole name wins, then whole words of a name. A misspelling is only ever offered, never accepted. */
export function matchName<T extends Named>(typed: string, candidates: T[]): NameMatch<T> {
  const wanted = spell(typed);
  if (wanted.folded === "") return { kind: "none", nearest: [] };
  let matches = candidates.filter((candidate) => spellingOf(candidate).folded === wanted.folded);
  if (matches.length === 0 && wanted.words.length > 0) {
    const letters = foldText(wanted.words.join(" "));
    matches = candidates.filter((candidate) => {
      const { words } = spellingOf(candidate);
      return hasEveryWord(words, wanted.words) || hasRun(words, letters);
    });
  }
  const [match] = matches;
  if (!match) return { kind: "none", nearest: nearestTo(wanted, candidates) };
  return matches.length === 1 ? { kind: "one", match } : { kind: "several", matches };
}

export function findNamesIn<T extends Named>(text: string, candidates: T[]): { match: T; rest: string }[] {
  const message = cleanText(text);
  return candidates
    .filter((match) => message.includes(match.name))
    .map((match) => ({ match, rest: message.replace(match.name, " ").trim() }));
}
