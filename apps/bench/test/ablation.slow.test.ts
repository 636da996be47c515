import { expect, test } from "vitest";
import { Allowance } from "../src/measure/allowance.ts";
import { measureAblation } from "../src/speed/ablation.ts";
import { ablationSets } from "../src/speed/ablation-sets.ts";

test("an easy problem pays for the whole search only when the shortened string is left out", async () => {
  const [easy] = ablationSets();
  const { rows } = await measureAblation(new Allowance(100), [
    { ...easy, problems: easy.problems.slice(0, 1) },
  ]);
  const [whole, ...others] = rows;
  expect(whole.cells[0]).toMatchObject({ solved: 1, lowest: 1 });
  const dearer = others.filter(({ cells }) => cells[0].evaluations > 10 * whole.cells[0].evaluations);
  expect(dearer.map(({ without }) => without)).toEqual(["shortened string"]);
});
