import { describe, expect, test } from "vitest";
import { comparePlans, type Day, type News, type Plan, planDay, replanDay } from "../../src/planner/index.js";
import { example, fieldsOf, generatedDay, withMore, workersOf } from "./days.js";
import { dayOf, lostM2, noShows, unpickedM2, working } from "./measures.js";

const NO_CHANGES = { calledIn: [], moved: [], hoursChanged: [], stoodDown: [] };
const changes = (before: Plan, after: Plan) => comparePlans(before.assignments, after.assignments);
const withAreas = (day: Day, ...areas: number[]): Day => ({ ...day, fields: fieldsOf(...areas) });

/** Two workers on each of two fields, all day. */
const pairs: Day = { fields: fieldsOf(5100, 5100), workers: workersOf(4) };
const told = await planDay(pairs);
const on = (field: string) => working(told).filter((id) => dayOf(told, id).includes(field));

describe("no-shows", () => {
  test.each([undefined, "05:20"])("at %s, with reserves at hand, nobody else moves", async (at) => {
    const day = generatedDay(1, { fields: 100, zones: 6 });
    const before = await planDay(day);
    const absent = noShows(before, 20);
    const after = await replanDay(day, before, { absent, at });
    expect(after.unpicked).toEqual([]);
    expect(changes(before, after)).toMatchObject({ moved: [], stoodDown: absent });
  });

  test.each([
    ["04:30", "1:f1@0+3 2:f1@0+3"],
    ["04:31", "1:f1@1+2 2:f1@0+3"],
    ["05:31", "1:f1@2+1 2:f1@0+3"],
    ["06:31", "2:f1@0+3"],
    ["10:30", "2:f1@2+1"],
    ["10:31", ""],
  ])("at %s a reserve needs half an hour to come: %s", async (at, expected) => {
    const after = await replanDay(withMore(pairs, 1), told, { absent: on("f1"), at });
    expect(dayOf(after, "new1")).toBe(expected);
  });

  test("with no reserves, sample 1 loses no more than the no-shows would have picked", async () => {
    const day = example("sample-1");
    const before = await planDay(day);
    const after = await replanDay(day, before, { absent: noShows(before, 2), at: "05:20" });
    const stayed = await replanDay(day, before, { absent: noShows(before, 2), at: "09:20" });
    expect(unpickedM2(after)).toBeLessThan(unpickedM2(stayed));
    const firstFields = (plan: Plan) =>
      plan.assignments.filter(({ shift }) => shift === 1).map(({ worker, field }) => worker + field);
    expect(firstFields(before)).toEqual(expect.arrayContaining(firstFields(after)));
    const reserves = withMore(day, after.moreWorkersNeeded?.count ?? 0);
    expect((await replanDay(reserves, before, { absent: noShows(before, 2), at: "05:20" })).unpicked).toEqual([]);
  });

  test("somebody is moved in the break to save last-day area", async () => {
    const day = { ...pairs, fields: [{ id: "f1", areaM2: 5100, lastDayM2: 3600 }, pairs.fields[1]] };
    const after = await replanDay(day, told, { absent: on("f1").slice(0, 1), at: "05:20" });
    expect(lostM2(after)).toBe(0);
    expect(changes(told, after).moved.map((id) => dayOf(after, id))).toEqual(["1:f2@0+3 2:f1@0+3"]);
  });

  test("one who turns up is put to work", async () => {
    const [late] = on("f1");
    const without = await replanDay(pairs, told, { absent: [late], at: "05:05" });
    expect(dayOf(await replanDay(pairs, without, { at: "05:25" }), late)).toBe("1:f1@1+2 2:f1@0+3");
  });

  test("one who is simply missing from the day counts as a no-show", async () => {
    const [gone] = on("f1");
    const day = withMore({ ...pairs, workers: pairs.workers.filter(({ id }) => id !== gone) }, 1);
    expect(changes(told, await replanDay(day, told, {}))).toEqual({
      ...NO_CHANGES,
      calledIn: ["new1"],
      stoodDown: [gone],
    });
  });
});

test("somebody who leaves after the first shift keeps it, and a reserve takes the second", async () => {
  const [leaver] = on("f1");
  const after = await replanDay(withMore(pairs, 1), told, { left: [leaver], at: "08:10" });
  expect([dayOf(after, leaver), dayOf(after, "new1"), after.cost]).toEqual(["1:f1@0+3", "2:f1@0+3", 260]);
});

describe("no news", () => {
  test.each<[string, News]>([
    ["sample-1", {}],
    ["sample-4", {}],
    ["sample-4", { at: "05:20" }],
  ])("changes nothing on %s, %j", async (name, news) => {
    const before = await planDay(example(name));
    const after = await replanDay(example(name), JSON.parse(JSON.stringify(before)), news);
    expect(after).toMatchObject({ assignments: before.assignments, cost: before.cost, status: before.status });
  });

  test("changes nothing after a replan, however much later", async () => {
    const day = example("sample-1");
    const before = await planDay(day);
    const absent = noShows(before, 3);
    const after = await replanDay(day, before, { absent, at: "05:20" });
    expect((await replanDay(day, after, { absent, at: "08:40" })).assignments).toEqual(after.assignments);
  });

  test("changes nothing in a plan that has only its assignments", async () => {
    const before = await planDay(example("village"));
    const after = await replanDay(example("village"), { assignments: before.assignments }, { at: "05:20" });
    expect(after.assignments).toEqual(before.assignments);
  });
});

describe("corrected reports", () => {
  test("a smaller area stands workers down on that field alone", async () => {
    const after = await replanDay(withAreas(withMore(pairs, 2), 2000, 5100), told, {});
    const { stoodDown, ...others } = changes(told, after);
    expect(on("f1")).toEqual(expect.arrayContaining(stoodDown));
    expect([stoodDown.length, others.calledIn, others.moved, after.cost]).toEqual([1, [], [], 180]);
  });

  test("an area that falls to nothing keeps the hours that were begun", async () => {
    const after = await replanDay(withAreas(pairs, 0, 5100), told, { at: "06:20" });
    expect(on("f1").map((id) => dayOf(after, id))).toEqual(["1:f1@0+2", "1:f1@0+2"]);
  });

  test("those whom one field no longer needs go to a new one only if there is nobody else", async () => {
    const day = withAreas(pairs, 0, 5100, 2500);
    expect(changes(told, await replanDay(day, told, {})).moved).toHaveLength(1);
    expect(changes(told, await replanDay(withMore(day, 1), told, {}))).toMatchObject({ moved: [], calledIn: ["new1"] });
  });

  test("a larger area first lengthens the hours that cost nothing", async () => {
    const day = { fields: fieldsOf(500), workers: workersOf(2) };
    const before = await planDay(day);
    const after = await replanDay(withAreas(day, 1400), before, { at: "05:20" });
    expect(working(after).map((id) => dayOf(after, id))).toEqual(["1:f1@0+3"]);
  });

  test("somebody who has left a field early is not sent back to it", async () => {
    const day = { fields: fieldsOf(500), workers: workersOf(1) };
    const after = await replanDay(withAreas(day, 1400), await planDay(day), { at: "08:10" });
    expect([dayOf(after, "w1"), unpickedM2(after)]).toEqual(["1:f1@0+1", 850]);
  });
});

test("a worker who can no longer stay for the second shift is relieved of it", async () => {
  const [early] = on("f1");
  const workers = pairs.workers.map((worker) => (worker.id === early ? { ...worker, shifts: [1 as const] } : worker));
  const after = await replanDay(withMore({ ...pairs, workers }, 1), told, {});
  expect([dayOf(after, early), after.unpicked]).toEqual(["1:f1@0+3", []]);
});

test("a first plan that is made late uses only the hours that are left", async () => {
  const plan = await replanDay({ fields: fieldsOf(2000), workers: workersOf(1) }, { assignments: [] }, { at: "05:20" });
  expect(plan).toMatchObject({ status: "optimal", cost: 60 });
  expect(dayOf(plan, "w1")).toBe("1:f1@1+2 2:f1@0+3");
});

describe("a new pin", () => {
  const [pinned] = on("f1");
  const workers = pairs.workers.map((worker) => (worker.id === pinned ? { ...worker, pinnedTo: "f2" } : worker));

  test("moves the worker before the day begins", async () => {
    const after = await replanDay(withMore({ ...pairs, workers }, 1), told, {});
    expect([dayOf(after, pinned), after.brokenPins, after.unpicked]).toEqual(["1:f2@0+3 2:f2@0+3", [], []]);
  });

  test("moves them in the break if they are at work, and says so", async () => {
    const after = await replanDay(withMore({ ...pairs, workers }, 1), told, { at: "05:20" });
    expect(dayOf(after, pinned)).toBe("1:f1@0+3 2:f2@0+3");
    expect(after.brokenPins).toEqual([{ worker: pinned, field: "f2", reason: "already-at-work" }]);
  });
});
