import type { RunRecord } from "@birkhoff/core/driver/checkpoint";
import { Monitor } from "@birkhoff/core/driver/monitor";
import { OPTIONS } from "@birkhoff/core/driver/options";
import type { Setup, Validator } from "@birkhoff/core/driver/surface";
import type { Engine } from "@birkhoff/core/problem/potential";
import type { BoundaryProblem } from "@birkhoff/core/problem/problem";
import { scaleProblem } from "@birkhoff/core/problem/setting";
import { validate } from "@birkhoff/core/validation/validate";
import { learnCandidate } from "./active-learning.ts";
import { correctCandidate, USUAL_TOLERANCE } from "./correction.ts";
import { ForceCalls, type SavedCalls } from "./force-calls.ts";
import { Model } from "./model.ts";
import { ModelSurface, type SavedSurface } from "./model-surface.ts";

/** An engine is searched on a model, and validated by active learning, defect correction and a replay on true forces. */
export async function engineSetup(
  problem: BoundaryProblem<Engine>,
  monitor: Monitor,
  record: RunRecord,
): Promise<Setup> {
  const { restored } = record;
  const saved = restored?.step?.surface as SavedSurface | undefined;
  monitor.evaluations = restored?.evaluations ?? 0;
  const calls: ForceCalls = new ForceCalls(problem.potential, monitor, () =>
    record.saveForceCalls(() => calls.save()),
  );
  if (restored?.forceCalls) calls.restore(restored.forceCalls as SavedCalls, saved?.callsUsed ?? 0);
  // The store counts the calls itself.
  const scaling = await scaleProblem({ ...problem, potential: calls.asEngine() }, new Monitor({}, {}));
  const model = new Model(problem, scaling, calls, monitor, saved?.smoothness);
  const validator: Validator = {
    tolerance: problem.tolerance ?? USUAL_TOLERANCE,
    onSurface: (task, path, method) => validate(task, path, OPTIONS.model.tolerance, method),
    async onTrueForces(candidate, isWanted) {
      const { path, settled } = await learnCandidate(model, candidate);
      if (!settled || !isWanted(path)) return { path };
      return correctCandidate(model, { ...candidate, path }, problem.tolerance);
    },
  };
  return { surface: new ModelSurface(problem, model, saved), validator };
}
