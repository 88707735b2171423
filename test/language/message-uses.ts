import { parseAst } from "vitest/node";

/** The functions that take a message's id: which argument it is, and what they put before it. */
const TAKERS = new Map([
  ["t", { at: 0, prefix: "" }],
  ["SettingError", { at: 0, prefix: "" }],
  ["says", { at: 1, prefix: "" }],
  ["mentions", { at: 1, prefix: "", file: /^bot\// }],
  ["isLabel", { at: 1, prefix: "" }],
  ["sayOfDay", { at: 1, prefix: "" }],
  ["heading", { at: 1, prefix: "" }],
  ["headline", { at: 1, prefix: "" }],
  ["namesLine", { at: 1, prefix: "" }],
  ["refuse", { at: 0, prefix: "roster-", file: /roster\// }],
  ["remark", { at: 0, prefix: "roster-", file: /roster\// }],
]);

function* nodesOf(node) {
  if (typeof node !== "object" || node === null) return;
  if (node.type) yield node;
  for (const child of Object.values(node)) yield* nodesOf(child);
}

const keyOf = (property) => property.key?.name ?? property.key?.value;

/** The texts that an expression can give, with * for each part that is only known when it runs. */
function textsOf(node) {
  if (node?.type === "ConditionalExpression") return [...textsOf(node.consequent), ...textsOf(node.alternate)];
  if (node?.type === "TemplateLiteral") return [node.quasis.map((part) => part.value.cooked).join("*")];
  return typeof node?.value === "string" ? [node.value] : [];
}

/** The names of the values that a call passes, where they are all written out. */
function valuesOf(node) {
  if (!node) return [];
  const names = node.properties?.map((property) => (property.computed ? undefined : keyOf(property)));
  return names?.includes(undefined) ? undefined : names;
}

function callsOf(node, file) {
  const taker = TAKERS.get(node.callee?.property?.name ?? node.callee?.name);
  if (!taker || taker.file?.test(file) === false) return [];
  const values = taker.at === 0 ? valuesOf(node.arguments[1]) : undefined;
  return textsOf(node.arguments[taker.at]).map((text) => ({ file, id: taker.prefix + text, values }));
}

/** How source files, given by name, use messages. */
export function findUses(sources) {
  const texts = new Set();
  const calls = [];
  for (const [file, source] of Object.entries(sources)) {
    if (file.endsWith(".html")) {
      for (const [, attribute] of source.matchAll(/="([\w-]+)"/g)) texts.add(attribute);
      continue;
    }
    for (const node of nodesOf(parseAst(source, { lang: "ts" }))) {
      for (const text of textsOf(node)) texts.add(text);
      if (node.type === "Property") texts.add(keyOf(node));
      if (node.type === "MemberExpression" && file.includes("/browser/")) texts.add(node.property.name);
      calls.push(...callsOf(node, file));
    }
  }
  const patterns = [...texts].filter((text) => /^(?:[a-z][\w-]*-\*[\w*-]*|\*-[a-z-]+)$/.test(text));

  /** A part that is filled in has to be written somewhere too, or `roster-*` would excuse a whole file. */
  function isWritten(id) {
    return texts.has(id) || /^\d+$/.test(id) || patterns.some((pattern) => fits(pattern, id, isWritten));
  }
  return { calls, isWritten };
}

export function fits(pattern, id, isPart = () => true) {
  const star = pattern.indexOf("*");
  if (star < 0) return pattern === id;
  if (!id.startsWith(pattern.slice(0, star))) return false;
  const ends = Array.from({ length: id.length - star }, (_, index) => star + index + 1);
  return ends.some((end) => fits(pattern.slice(star + 1), id.slice(end), isPart) && isPart(id.slice(star, end)));
}
