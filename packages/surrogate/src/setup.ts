import type { RunRecord } from "@birkhoff/core/driver/checkpoint";
import { Monitor } from "@birkhoff/core/driver/monitor";
import { OPTIONS } from "@birkhoff/core/driver/options";
import type { Setup, Validator } from "@birkhoff/core/driver/surface";
import type { Sample } from "@birkhoff/core/problem/landscape";
import type { Engine } from "@birkhoff/core/problem/potential";
import type { BoundaryProblem } from "@birkhoff/core/problem/problem";
import { setOut } from "@birkhoff/core/problem/setting";
import type { SpaceOf } from "@birkhoff/core/problem/space";
import { EngineValidator } from "@birkhoff/core/shooting/engine-validator";
import { USUAL_ENGINE_TOLERANCE } from "@birkhoff/core/validation/acceptance";
import { validate } from "@birkhoff/core/validation/validate";
import { learnCandidate } from "./active-learning.ts";
import { correctCandidate } from "./correction.ts";
import type { FeaturesFor } from "./fit/features.ts";
import { ForceCalls, type SavedCalls } from "./force-calls.ts";
import { Model } from "./model.ts";
import { ModelSurface, type SavedSurface } from "./model-surface.ts";

export interface EngineOptions {
  /** What is known of the surface beforehand, as of atoms. It is asked for once the problem has been checked. */
  readonly features?: () => FeaturesFor | undefined;
  /** Answers of the same engine to earlier runs. The model starts from them. */
  readonly earlierCalls?: readonly Sample[];
}

/** An engine is searched on a model, and validated by active learning, defect correction and a replay on true forces. */
export async function engineSetup(
  problem: BoundaryProblem<Engine>,
  monitor: Monitor,
  record: RunRecord,
  spaceOf: SpaceOf,
  { features, earlierCalls = [] }: EngineOptions = {},
): Promise<Setup> {
  const { restored } = record;
  const saved = restored?.step?.surface as SavedSurface | undefined;
  monitor.evaluations = restored?.evaluations ?? 0;
  const calls: ForceCalls = new ForceCalls(problem.potential, monitor, () =>
    record.saveForceCalls(() => calls.save()),
  );
  if (restored?.forceCalls) calls.restore(restored.forceCalls as SavedCalls, saved?.callsUsed ?? 0);
  else calls.inherit(earlierCalls);
  // The store counts the calls itself.
  const { scaling, ends } = await setOut({ ...problem, potential: calls.asEngine() }, new Monitor({}, {}));
  const model = new Model(problem, scaling, calls, monitor, ends, features?.(), saved?.smoothness);
  const validator: Validator = {
    tolerance: problem.tolerance ?? USUAL_ENGINE_TOLERANCE,
    ofFlights: new EngineValidator(() => model.field, model.truth, problem.tolerance),
    onSurface: (task, path, method) => validate(task, path, OPTIONS.model.tolerance, method),
    async onTrueForces(candidate, isWanted) {
      const { path, settled } = await learnCandidate(model, candidate);
      if (!settled || !isWanted(path)) return { path };
      return correctCandidate(model, { ...candidate, path }, problem.tolerance);
    },
  };
  return { surface: new ModelSurface(problem, model, spaceOf(ends), ends, saved), validator };
}
