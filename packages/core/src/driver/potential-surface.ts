import { lowestValley } from "../guesses/valley.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import { Random } from "../linear/random.ts";
import { norm } from "../linear/vector.ts";
import { Mesh, samplePath } from "../path/path.ts";
import { evenFractions, Polyline } from "../path/polyline.ts";
import type { Batch, Constraint, Field, Task } from "../problem/field.ts";
import { type Landscape, potentialLandscape } from "../problem/landscape.ts";
import type { Potential } from "../problem/potential.ts";
import { PotentialField } from "../problem/potential-field.ts";
import type { BoundaryProblem } from "../problem/problem.ts";
import type { Scaling } from "../problem/scaling.ts";
import { defaultTolerance, setOut } from "../problem/setting.ts";
import type { Space, SpaceOf } from "../problem/space.ts";
import { PotentialValidator } from "../shooting/potential-validator.ts";
import { validate } from "../validation/validate.ts";
import type { RunRecord } from "./checkpoint.ts";
import { shownPoint } from "./explanation.ts";
import type { Monitor } from "./monitor.ts";
import { OPTIONS } from "./options.ts";
import type { SearchSurface, Setup, Validator, View } from "./surface.ts";

const CHORD_SAMPLES = 32;

/** A potential that answers at once is searched itself, and validated by refinement and replay. */
export async function potentialSetup(
  problem: BoundaryProblem<Potential>,
  monitor: Monitor,
  { restored }: RunRecord,
  spaceOf: SpaceOf,
): Promise<Setup> {
  const { scaling, ends } = await setOut(problem, monitor);
  const tolerance = problem.tolerance ?? defaultTolerance(scaling);
  const saved = restored?.step?.surface as Saved | undefined;
  const surface = new PotentialSurface(problem, scaling, spaceOf(ends), ends, monitor, saved);
  const validator: Validator = {
    tolerance,
    ofFlights: new PotentialValidator(surface.truth, tolerance),
    onSurface: (task, path, method) => validate(task, path, tolerance, method),
  };
  return { surface, validator };
}

type Saved = Pick<SearchSurface, "saddle" | "fault">;

class PotentialSurface implements SearchSurface {
  readonly truth: Field;
  readonly searched: Landscape;
  /** A short search, a long one unless the barrier is in the way, and continuation. */
  readonly mostSetbacks = 3;
  readonly finalSearches = 1;
  saddle: SearchSurface["saddle"];
  fault: string | undefined;
  private route: Batch | undefined;

  constructor(
    private readonly problem: BoundaryProblem<Potential>,
    readonly scaling: Scaling,
    readonly space: Space,
    readonly ends: readonly Evaluated[],
    private readonly monitor: Monitor,
    saved?: Saved,
  ) {
    this.truth = new PotentialField(problem.potential, scaling, monitor);
    this.searched = potentialLandscape(problem.potential, monitor);
    this.saddle = saved?.saddle ?? {};
    this.fault = saved?.fault;
  }

  async current(constraint: Constraint): Promise<View> {
    const { truth: field, monitor, scaling } = this;
    const { leastWork, mostWork, firstShare, continuationShare, wide, clearance, timePrice } =
      OPTIONS.potential;
    const factor = this.problem.search === "wide" ? wide : 1;
    const [least, most] = [leastWork, mostWork].map((work) => factor * work(field.dimension));
    return {
      task: { field, monitor, end: scaling.end, ...constraint },
      effort: (setbacks) => ({
        guess: Infinity,
        opening: Infinity,
        continuation: setbacks < 2 ? 0 : continuationShare * mostWork(field.dimension),
        least,
        untilFirst: setbacks === 0 ? firstShare * most : most,
        most,
        total: Infinity,
        overdue: false,
        descends: true,
        clearance,
        timePrice,
      }),
    };
  }

  async landscape(): Promise<Landscape> {
    return this.searched;
  }

  async learnNear(): Promise<void> {}

  async explore(task: Task<Constraint>): Promise<void> {
    this.fault ??= await this.findNaN(task);
    await this.valley(task);
  }

  async valley(task: Task<Constraint>): Promise<Batch> {
    if (!this.route) {
      const { searched: landscape, scaling, monitor } = this;
      const { route, saddleEnergy } = await lowestValley(
        { landscape, scaling, monitor },
        task.energy ?? Infinity,
        new Random(this.problem.seed ?? 0, -1),
      );
      this.route = route;
      if (norm(task.end, 0, task.end.length) > 0)
        this.saddle = { energy: saddleEnergy, estimate: saddleEnergy };
    }
    return this.route;
  }

  save(): Saved {
    return { saddle: this.saddle, fault: this.fault };
  }

  /** An infinite value is a wall, which the search goes round. A NaN may be only an overflow in the formula. */
  private async findNaN(task: Task<Constraint>): Promise<string | undefined> {
    const n = task.field.dimension;
    const chord = new Polyline(
      Float64Array.of(0, 1),
      Float64Array.from([...new Float64Array(n), ...task.end]),
    );
    const path = await samplePath(task, chord, new Mesh(evenFractions(CHORD_SAMPLES), 1));
    for (const [j, value] of path.values.entries()) {
      const parts = {
        value: [value],
        gradient: path.gradients.subarray(j * n, (j + 1) * n),
        Hessian: path.hessians.subarray(j * n * n, (j + 1) * n * n),
      };
      const bad = Object.entries(parts).find(([, numbers]) => numbers.some(Number.isNaN));
      if (!bad || Math.abs(value) === Infinity) continue;
      const point: number[] = [];
      this.scaling.userPoint(path.points, j * n, point);
      return `The potential's ${bad[0]} is NaN at ${shownPoint(point)}, between the ends, and no path can go through such a place. If it is defined there, write it so that nothing overflows.`;
    }
    return undefined;
  }
}
