import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { createEngine } from "../src/index.ts";

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "birkhoff-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** An engine that is closed when the test ends. `ask` evaluates a batch of points. */
export function engineFor(system, settings, options = {}) {
  const engine = createEngine(system, settings, options);
  onTestFinished(engine.close);
  const n = engine.dimension;
  const ask = async (...points) => {
    const [values, gradients] = [new Float64Array(points.length), new Float64Array(points.length * n)];
    await engine.evaluateBatch(Float64Array.from(points.flat()), values, gradients);
    return points.map((_, i) => ({ energy: values[i], gradient: [...gradients.slice(i * n, (i + 1) * n)] }));
  };
  return Object.assign(engine, { ask });
}
