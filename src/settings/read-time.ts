import { foldLetters } from "../language/text.js";
import { SettingError } from "./refusal.js";
import { toClock } from "./times.js";

const TIME = /^(?:at|ساعت)?(\d{1,2})(?:[:.٫/و]?(\d{2})(?:دقیقه)?|و?(نیم|ربع))?(\D*)$/;
const SPOKEN_MINUTES: Record<string, number> = { نیم: 30, ربع: 15 };

/** The words for a part of the day, with the first and last hour that each can mean. */
const PARTS_OF_DAY: [RegExp, number, number][] = [
  [/^a\.?m\.?$/, 0, 11],
  [/^p\.?m\.?$/, 12, 23],
  [/^(?:صبح|بامداد|سحر)$/, 1, 11],
  [/^(?:ظهر|noon)$/, 11, 15],
  [/^(?:بعدازظهر|عصر|غروب)$/, 12, 21],
  [/^(?:نیمه|نصفه?)?شب$/, 17, 28],
];

function hourIn(partOfDay: string, hour: number): number | undefined {
  if (partOfDay === "") return hour;
  const [, first = 1, last = 0] = PARTS_OF_DAY.find(([words]) => words.test(partOfDay)) ?? [];
  const meanings = hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12, (hour % 12) + 24];
  return meanings.find((meant) => meant >= first && meant <= last);
}

/** HH:MM from "4:15", "۰۴۱۵", "6 pm" or «۴ و نیم صبح». */
export function readTime(typed: string): string {
  const bare = foldLetters(typed)
    .replace(/(?<=\d) +(?=\d)/, ":")
    .replace(/[\s\u200c]/g, "");
  const [, hours, digits, spoken = "", partOfDay = ""] = TIME.exec(bare) ?? [];
  const minutes = SPOKEN_MINUTES[spoken] ?? Number(digits ?? 0);
  const hour = Number(hours) < 24 ? hourIn(partOfDay, Number(hours)) : undefined;
  if (hour === undefined || minutes > 59) throw new SettingError("settings-bad-time");
  return toClock(hour * 60 + minutes);
}
