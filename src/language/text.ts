const HALF_SPACE = "\u200c";
/** Control and format characters, except the half-space and the joiner that holds an emoji together. */
const INVISIBLE = /(?![\s\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}]|\ufeff/gu;

const LETTER_TWINS: Record<string, string> = { ٱ: "ا", ة: "ه", ە: "ه", ھ: "ه", ہ: "ه", ے: "ی", ڪ: "ک" };

function persianLetters(text: string): string {
  return text.replace(/[يى]/g, "ی").replaceAll("ك", "ک");
}

/** Text as it is stored: one spelling of ی and ک, nothing invisible but half-spaces, and single spaces. */
export function cleanText(text: string): string {
  return persianLetters(text.replace(INVISIBLE, "").normalize("NFC"))
    .replace(/[\s\u200c]+/g, (gap) => (/\s/.test(gap) ? " " : HALF_SPACE))
    .replace(/^[ \u200c]|[ \u200c]$/g, "");
}

/** Persian and Arabic digits become Latin ones. Both blocks start at a multiple of 16. */
export function latinDigits(text: string): string {
  return text.replace(/[۰-۹٠-٩]/g, (digit) => String(digit.charCodeAt(0) % 16));
}

/** One form of every letter and digit. Spaces, line ends and half-spaces stay where they are. */
export function foldLetters(text: string): string {
  const bare = text.replace(INVISIBLE, "").normalize("NFKD").toLowerCase();
  return latinDigits(persianLetters(bare))
    .replace(/[\p{M}ـء]|\u200d/gu, "")
    .replace(/[ٱةەھہےڪ]/g, (letter) => LETTER_TWINS[letter] ?? letter);
}

/** Text as it is compared. Gaps vanish, so «علی رضا» is «علیرضا», except between digits, so "1 2" is not "12". */
export function foldText(text: string): string {
  return foldLetters(text)
    .replace(/[\s\u200c]+/g, " ")
    .replace(/(?<!\d) | (?!\d)/g, "");
}
