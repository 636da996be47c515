import { expect, it } from "vitest";
import { flownBenchmark } from "../src/flown/benchmark.ts";

it("solves a seeded sample of problems made by flying, none of them falsely", {
  timeout: 180_000,
}, async () => {
  const report = await flownBenchmark({ count: 16, seed: 2 });
  expect(report).toMatchObject({ count: 16, solved: 16, falselySolved: 0 });
  expect(report.noMoreAction).toBeGreaterThanOrEqual(15);
});
