import { cleanText, latinDigits } from "../language/text.js";
import { refuse } from "./remarks.js";

export interface Place {
  latitude: number;
  longitude: number;
}

const DEGREES = String.raw`(-?\d{1,3}\.\d+)`;
const PAIR = new RegExp(String.raw`(?<![\d.-])${DEGREES}°?(?:\s*[,،]\s*|\s+|%2C)${DEGREES}`, "gi");

/** Latitude and longitude as a map shows them, alone or in a link to it. */
export function readPlace(typed: string): Place {
  const [pair, another] = latinDigits(cleanText(typed)).replaceAll("٫", ".").matchAll(PAIR);
  const [latitude, longitude] = [Number(pair?.[1]), Number(pair?.[2])];
  const isOnEarth = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  return isOnEarth && !another ? { latitude, longitude } : refuse("location-wrong");
}
