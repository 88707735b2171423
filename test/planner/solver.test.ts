import { Worker } from "node:worker_threads";
import { afterAll, expect, test, vi } from "vitest";
import { Solver } from "../../src/planner/index.js";
import { example, fieldsOf } from "./days.js";

const solver = new Solver();
afterAll(() => solver.close());

test("plans and replans in a thread, one after another, and outlives a bad day", async () => {
  const bad = solver.plan({ fields: fieldsOf(-1), workers: [] });
  const good = solver.plan(example("sample-1"));
  await expect(bad).rejects.toThrow("fields[0].areaM2");
  const plan = await good;
  expect(plan.cost).toBe(1520);
  expect((await solver.replan(example("sample-1"), plan, {})).assignments).toEqual(plan.assignments);
});

test("a thread that dies fails its solve, and the next gets a new one", async () => {
  vi.spyOn(Worker.prototype, "postMessage").mockImplementationOnce(function (this: Worker) {
    void this.terminate();
  });
  await expect(solver.plan(example("sample-1"))).rejects.toThrow("the solver thread stopped before it had a plan");
  expect((await solver.plan(example("sample-1"))).cost).toBe(1520);
});
