import { clamp, distance } from "../linear/vector.ts";
import type { Curve } from "../path/curve.ts";
import type { Motion } from "../path/path.ts";
import type { Constraint } from "../problem/field.ts";
import { refusalFor } from "../validation/acceptance.ts";
import type { Validated } from "../validation/validate.ts";
import { OPTIONS } from "./options.ts";
import type { StoredPath } from "./state.ts";

export interface Solution extends Validated {
  readonly source: string;
  /** The work that had been done when it was found. */
  foundAt: number;
  /** Its path, if validating it again would cost force calls. */
  readonly path?: StoredPath;
}

type Ranked = Pick<Validated, "action" | "energy">;
type Comparable = Pick<Validated, "action" | "isolated" | "curve">;

/** The distinct validated trajectories of one problem. None is ever dropped. */
export class SolutionSet {
  /** By rising rank. */
  readonly found: Solution[] = [];

  /** Trajectories within the share `blur` of one another are one, as they are where ends are regions. */
  constructor(
    readonly constraint: Constraint,
    private readonly onAdded?: () => void,
    readonly blur = 0,
  ) {}

  /** What is stationary on a trajectory: its action or, with a fixed time, ∫ (K − V) dt. */
  rankOf({ action, energy }: Ranked): number {
    return action - energy * (this.constraint.time ?? 0);
  }

  /** The rank to beat in order to be among the best `wanted`. */
  rankToBeat(wanted: number): number {
    return this.found.length < wanted ? Infinity : this.rankOf(this.found[wanted - 1]);
  }

  /** Whether it would be among the best `wanted` even if its action were higher by the share `margin`. */
  improves(one: Ranked, wanted: number, margin = 0): boolean {
    return this.rankOf(one) + margin * one.action < this.rankToBeat(wanted);
  }

  /** Whether it is within the share `near` of a known trajectory, or of the family of one. */
  has({ action, isolated, curve }: Comparable, near: number): boolean {
    return this.found.some(
      (other) =>
        Math.abs(other.action / action - 1) < near &&
        // Members of one family differ in place, and in nothing else.
        ((!other.isolated && !isolated && Math.abs(other.curve.time / curve.time - 1) < near) ||
          coincide(other.curve, curve, near)),
    );
  }

  /** Returns whether it was new. */
  add(solution: Solution): boolean {
    const { evidence, action } = solution;
    if (refusalFor(evidence, evidence.tolerance)) throw new RangeError("A solution misses its tolerance.");
    const { tolerances, least, most } = OPTIONS.duplicates;
    const near = clamp(tolerances * evidence.tolerance, least, most);
    if (this.has(solution, Math.max(near, this.blur))) return false;
    const rank = this.rankOf(solution);
    const place = this.found.filter((other) => this.rankOf(other) <= rank).length;
    // To overtake its own mirror image by rounding is no improvement.
    const next = this.found[place];
    if (next && this.rankOf(next) - rank < near * action) {
      [next.foundAt, solution.foundAt] = [solution.foundAt, next.foundAt];
    }
    this.found.splice(place, 0, solution);
    this.onAdded?.();
    return true;
  }

  /** The work that had been done when there were first `wanted` trajectories, and when the best `wanted` last changed. */
  history(wanted: number): { filledAt: number; improvedAt: number } {
    const times = this.found.map(({ foundAt }) => foundAt);
    return {
      improvedAt: Math.max(...times.slice(0, wanted)),
      filledAt: times.sort((a, b) => a - b)[wanted - 1],
    };
  }
}

export function coincide(one: Curve, other: Motion, near: number): boolean {
  if (Math.abs(one.time / other.time - 1) > near) return false;
  const n = one.dimension;
  const points = new Float64Array(3 * n);
  return [0.13, 0.31, 0.5, 0.67, 0.89].every((fraction) => {
    one.positionAt(fraction, points, 0);
    other.positionAt(fraction, points, n);
    return distance(points, 0, points, n, n) < near * Math.max(1, distance(points, 0, points, 2 * n, n));
  });
}
