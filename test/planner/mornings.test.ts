import { describe, expect, test } from "vitest";
import { type Day, planDay } from "../../src/planner/index.js";
import { example, fieldsOf, generatedDay, seedsUpTo, withMore, withOwnClasses, workersOf } from "./days.js";
import { areaM2, dayOf, firstShiftPairs, lostM2, unpickedM2, working } from "./measures.js";

/** So long that a busy machine does not change the answer. */
const UNHURRIED = { timeLimitSeconds: 600 };

describe("generated days with 4% of hands to spare", () => {
  test.each([
    [15, 3],
    [30, 6],
    [100, 6],
  ])("%i fields in %i zones are proved optimal", async (fields, zones) => {
    for (const seed of seedsUpTo(3)) {
      expect((await planDay(generatedDay(seed, { fields, zones, hands: 1.04 }), UNHURRIED)).status).toBe("optimal");
    }
  });
});

test("a co-operative's own three classes are planned and proved", async () => {
  const day = withOwnClasses(1, generatedDay(1, { fields: 25, zones: 3, hands: 1.3 }), 3);
  expect((await planDay(day, UNHURRIED)).status).toBe("optimal");
});

test("the same day gets the same plan", async () => {
  const day = generatedDay(1, { fields: 12, zones: 2, hands: 0.9, lastDay: true });
  expect((await planDay(day, UNHURRIED)).assignments).toEqual((await planDay(day, UNHURRIED)).assignments);
});

describe("too few hands", () => {
  test("district-short loses nothing, picks 97% of the best known, and names enough more workers", async () => {
    const day = example("district-short");
    const plan = await planDay(day, UNHURRIED);
    expect(plan).toMatchObject({ status: "feasible", costLowerBound: null });
    expect(lostM2(plan)).toBe(0);
    expect(areaM2(day) - unpickedM2(plan)).toBeGreaterThanOrEqual(0.97 * 479_690);
    expect(plan.unpicked.length).toBeLessThanOrEqual(10);
    const count = plan.moreWorkersNeeded?.count ?? 0;
    expect((await planDay(withMore(day, count), UNHURRIED)).unpicked).toEqual([]);
    expect((await planDay(withMore(day, count - 3), UNHURRIED)).unpicked).not.toEqual([]);
  });

  test.each([
    ["sample-4", 9680],
    ["sample-5", 11970],
  ])("%s is finished in two days for no more than the paper's %i", async (name, paid) => {
    const day = example(name);
    const first = await planDay(day, UNHURRIED);
    const fields = first.unpicked.map(({ field, areaM2 }) => ({ id: field, areaM2, lastDayM2: areaM2 }));
    const second = await planDay({ ...day, fields }, UNHURRIED);
    expect(second.unpicked).toEqual([]);
    expect(first.cost + second.cost).toBeLessThanOrEqual(paid);
  });

  test("last-day area is saved when that takes nearly every hand", async () => {
    const tight = generatedDay(2, { fields: 30, zones: 3, hands: 1.04 });
    const fields = tight.fields.map((field) => ({ ...field, areaM2: field.areaM2 + 2000, lastDayM2: field.areaM2 }));
    expect(lostM2(await planDay({ ...tight, fields }, UNHURRIED))).toBe(0);
  });

  test("fields are finished rather than each left with a sliver", async () => {
    const plan = await planDay({ fields: fieldsOf(5100, 5100, 5100), workers: workersOf(4) });
    expect(plan.unpicked.map((rest) => rest.areaM2)).toEqual([5100]);
  });
});

describe("crews", () => {
  test.each([
    [25, 3],
    [100, 6],
  ])("%i fields have no more first-shift pairs than fields and crews", async (fields, zones) => {
    for (const seed of seedsUpTo(3)) {
      const day = generatedDay(seed, { fields, zones });
      const crews = new Set(day.workers.map(({ crew }) => crew)).size;
      expect(firstShiftPairs(day, await planDay(day, UNHURRIED))).toBeLessThanOrEqual(fields + crews);
    }
  });

  test("two crews that are listed in turn get a field each", async () => {
    const workers = workersOf(8).map((worker, index) => ({ ...worker, crew: `c${index % 2}` }));
    const day = { fields: fieldsOf(10_200, 10_200), workers };
    expect(firstShiftPairs(day, await planDay(day))).toBe(2);
  });

  test("the crew that has worked least goes first, and in the next crew the members who have", async () => {
    const crew = (name: string, days: number[]) =>
      days.map((daysWorked, index) => ({ id: `${name}${index + 1}`, class: "normal", crew: name, daysWorked }));
    const plan = await planDay({
      fields: fieldsOf(4 * 2550),
      workers: [...crew("a", [9, 0, 8]), ...crew("b", [3, 4, 3])],
    });
    expect(working(plan)).toEqual(["a2", "b1", "b2", "b3"]);
  });

  test("a half day goes to whoever's turn it is, in the shift that they can come", async () => {
    const workers = [...workersOf(1, { daysWorked: 5 }), ...workersOf(1, { shifts: [2], daysWorked: 1 }, "late")];
    expect(dayOf(await planDay({ fields: fieldsOf(1400), workers }), "late1")).toBe("2:f1@0+3");
  });

  test("a turn never raises the cost", async () => {
    const workers = [...workersOf(1, { daysWorked: 9 }), ...workersOf(1, { class: "powerful", daysWorked: 0 }, "p")];
    expect(working(await planDay({ fields: fieldsOf(1000), workers }))).toEqual(["w1"]);
  });
});

describe("pins", () => {
  test("a pin is kept although it costs more, and the rest is planned around it", async () => {
    const workers = [...workersOf(2), ...workersOf(1, { class: "powerful", pinnedTo: "f2" }, "p")];
    const plan = await planDay({ fields: fieldsOf(2500, 500), workers });
    expect(plan).toMatchObject({ status: "optimal", cost: 110, brokenPins: [] });
    expect(dayOf(plan, "p1")).toBe("1:f2@0+1");
  });

  test.each([
    ["unknown-field", { pinnedTo: "f9" }],
    ["nothing-to-pick", { pinnedTo: "f2" }],
    ["out-of-reach", { pinnedTo: "f1", zones: ["north"] }],
    ["unavailable", { pinnedTo: "f1", shifts: [] }],
  ])("a pin that cannot be kept is named: %s", async (reason, like) => {
    const plan = await planDay({ fields: fieldsOf(500, 0), workers: workersOf(1, like) });
    expect(plan.brokenPins).toEqual([{ worker: "w1", field: like.pinnedTo, reason }]);
  });
});

describe("extreme days", () => {
  test.each<[string, Day, object]>([
    ["no fields", { fields: [], workers: workersOf(3) }, { status: "optimal", cost: 0, assignments: [] }],
    ["nothing at all", { fields: [], workers: [] }, { status: "optimal", cost: 0 }],
    [
      "no workers",
      { fields: fieldsOf(5100), workers: [] },
      { cost: 0, moreWorkersNeeded: { class: "normal", count: 2 } },
    ],
    [
      "10 m²",
      { fields: fieldsOf(10), workers: workersOf(3) },
      { status: "optimal", assignments: [{ shift: 1, hours: 1 }] },
    ],
    ["50 hectares", { fields: fieldsOf(500_000), workers: workersOf(200) }, { status: "optimal", cost: 11_780 }],
    ["50 hectares for five", { fields: fieldsOf(500_000), workers: workersOf(5) }, { unpicked: [{ areaM2: 487_250 }] }],
    ["the largest field", { fields: fieldsOf(1e9), workers: workersOf(5) }, { unpicked: [{ areaM2: 1e9 - 12_750 }] }],
  ])("%s", async (_, day, expected) => {
    expect(await planDay(day)).toMatchObject(expected);
  });
});

test("at the time limit a whole, valid plan comes back with its gap", async () => {
  const plan = await planDay(generatedDay(1, { fields: 300, zones: 6, hands: 1.3 }), { timeLimitSeconds: 0.001 });
  expect(plan).toMatchObject({ status: "feasible", timedOut: true, unpicked: [] });
  expect(plan.costLowerBound).toBeGreaterThan(0.8 * plan.cost);
});
