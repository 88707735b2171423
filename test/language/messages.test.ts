import { readdirSync, readFileSync } from "node:fs";
import { parse, Visitor } from "@fluent/syntax";
import { describe, expect, test } from "vitest";
import { messageSources } from "../../src/language/messages.js";
import { findUses, fits } from "./message-uses.js";

class References extends Visitor {
  variables = new Set();
  messages = new Set();

  visitVariableReference({ id }) {
    this.variables.add(id.name);
  }

  visitMessageReference({ id }) {
    this.messages.add(id.name);
  }
}

function readMessages(files, faults) {
  const messages = new Map();
  for (const entry of files.flatMap((file) => parse(file, {}).body)) {
    if (entry.type === "Junk") faults.push(`unreadable: ${entry.content.trim()}`);
    if (entry.type !== "Message") continue;
    if (messages.has(entry.id.name)) faults.push(`${entry.id.name} is defined twice`);
    const references = new References();
    references.visit(entry);
    messages.set(entry.id.name, { variables: [...references.variables].sort(), refersTo: [...references.messages] });
  }
  return messages;
}

/** Everything that is wrong with the Fluent files of the two languages, and with their use in the sources. */
function faultsOf({ fa: faFiles, en: enFiles, sources }) {
  const faults = [];
  const [fa, en] = [readMessages(faFiles, faults), readMessages(enFiles, faults)];
  const ids = [...new Set([...fa.keys(), ...en.keys()])];
  const referred = [...fa.values(), ...en.values()].flatMap((message) => message.refersTo);
  const { calls, isWritten } = findUses(sources);

  for (const id of ids) {
    if (!fa.has(id) || !en.has(id)) faults.push(`${id} is missing in ${fa.has(id) ? "English" : "Persian"}`);
    else if (`${fa.get(id).variables}` !== `${en.get(id).variables}`) faults.push(`${id} differs in its variables`);
    if (!isWritten(id) && !referred.includes(id)) faults.push(`${id} is never used`);
  }
  for (const { file, id, values } of [...calls, ...referred.map((id) => ({ file: "a message", id }))]) {
    if (!ids.some((defined) => fits(id, defined))) faults.push(`${file} uses ${id}, which is not defined`);
    const lacking = values ? en.get(id)?.variables.filter((name) => !values.includes(name)) : [];
    if (lacking?.length > 0) faults.push(`${file} gives ${id} no ${lacking.join(", ")}`);
  }
  return faults;
}

test("every message is in both languages, with the same variables, and is used with them", () => {
  const root = new URL("../../src/", import.meta.url);
  const files = readdirSync(root, { recursive: true }).filter((file) => /\.(ts|js|html)$/.test(file));
  const sources = Object.fromEntries(
    files.map((file) => [file.replaceAll("\\", "/"), readFileSync(new URL(file, root), "utf8")]),
  );
  const [fa, en] = ["fa", "en"].map((language) => [...messageSources(language).values()]);
  expect(faultsOf({ fa, en, sources })).toEqual([]);
});

describe("the check finds", () => {
  const PAY = "pay = { $sum }";
  const PAYING = 't("pay", { sum });';
  const MARKING = ["t(`mark-$", '{offer}`); const offer = "all";'].join("");

  test.each([
    ["pay is missing in Persian", "", PAY, PAYING],
    ["pay is missing in English", PAY, "", PAYING],
    ["pay differs in its variables", "pay = { $amount }", PAY, PAYING],
    ["pay is defined twice", `${PAY}\n${PAY}`, PAY, PAYING],
    ["unreadable: bill = { $sum", `${PAY}\nbill = { $sum`, PAY, PAYING],
    ["pay is never used", PAY, PAY, '// t("pay")'],
    ["mark-away is never used", "mark-all = 1\nmark-away = 2", "mark-all = 1\nmark-away = 2", MARKING],
    ["a.ts uses bill, which is not defined", PAY, PAY, 'chat.t(isWorker ? "pay" : "bill", { sum });'],
    ["a.ts uses mark-*, which is not defined", "", "", MARKING],
    ["a.ts gives pay no sum", PAY, PAY, 't("pay", { amount });'],
  ])("that %s", (fault, fa, en, source) => {
    expect(faultsOf({ fa: [fa], en: [en], sources: { "a.ts": source } })).toEqual([fault]);
  });
});
