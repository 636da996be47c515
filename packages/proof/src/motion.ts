import type { BoundaryProblem } from "@birkhoff/core";
import { enclosure, Graph, type Interval, type Node, vanishing } from "@birkhoff/expression";
import type { ExactForm } from "@birkhoff/potentials";

type Matrix = readonly (readonly Node[])[];

/**
 * A problem with nothing rounded, in the user's own coordinates. Its graph's variables are the state
 * `z = (q, v)`, then the `2n` columns of the state's derivative by the starting state.
 */
export interface Motion {
  readonly dimension: number;
  readonly graph: Graph;
  /** `z' = (v, -M⁻¹ grad V)`. */
  readonly field: readonly Node[];
  /** The same, followed by its linearisation for each column. */
  readonly fieldWithDerivative: readonly Node[];
  /** The diagonal of `M`, rounded. It only chooses the norm. */
  readonly masses: readonly number[];
  /** `V` and its gradient, over the positions of a box. */
  potential(state: readonly Interval[]): Interval[];
  /** The kinetic energy and the momentum. */
  kinetic(state: readonly Interval[]): Interval[];
  /** The field. */
  rates(state: readonly Interval[]): Interval[];
  /** The coordinates that are `known` to move from rest at a point, and any other that is not sure to stay. */
  movingFromRest(point: readonly number[], known: (coordinate: number) => boolean): number[];
  /** Whether the formula has a value all over a box: the force of `log(x)` has one even where it does not. */
  isDefined(state: readonly Interval[]): boolean;
}

export function motionOf(problem: BoundaryProblem, form: ExactForm): Motion {
  const n = problem.from.length;
  const graph = new Graph(2 * n * (1 + 2 * n));
  const { value, gradient, hessian } = form.formula;
  const [potential, ...derivatives] = graph.adopt([value, ...gradient, ...hessian()]);
  const [slopes, ...curvatures] = rows(derivatives, n);
  const mass = massOf(graph, problem, form);
  const pull = inverse(graph, mass).map((row) => row.map((entry) => graph.negate(entry)));
  // The Hessian is symmetric, so its rows serve as columns.
  const stiffness = pull.map((row) => curvatures.map((column) => graph.dot(row, column)));
  const [state, ...columns] = rows(graph.variables, 2 * n);
  const velocity = state.slice(n);
  const field = [...velocity, ...pull.map((row) => graph.dot(row, slopes))];
  const linearised = columns.flatMap((column) => [
    ...column.slice(n),
    ...stiffness.map((row) => graph.dot(row, column)),
  ]);

  const momentum = mass.map((row) => graph.dot(row, velocity));
  const kinetic = graph.multiply(graph.number(0.5), graph.dot(velocity, momentum));
  const potentialOver = enclosure(n, [potential]);
  return {
    dimension: n,
    graph,
    field,
    fieldWithDerivative: [...field, ...linearised],
    masses: mass.map((row, i) => row[i].value),
    potential: enclosure(n, [potential, ...slopes]),
    kinetic: enclosure(2 * n, [kinetic, ...momentum]),
    rates: enclosure(2 * n, field),
    movingFromRest: (point, known) => movingFromRest(field.slice(n), point, known),
    isDefined: (box) => Number.isFinite(potentialOver(box.slice(0, n))[0].magnitude),
  };
}

/** Coordinates stay where they are if their accelerations vanish for as long as they do. */
function movingFromRest(
  accelerations: readonly Node[],
  point: readonly number[],
  known: (coordinate: number) => boolean,
): number[] {
  const moves = point.map((_, i) => known(i));
  // Each round but the last sets one more coordinate moving.
  for (;;) {
    const zeros = vanishing(accelerations, (i) => !moves[i] && point[i] === 0);
    const pushed = moves.findIndex((moving, i) => !moving && !zeros.has(accelerations[i]));
    if (pushed < 0) return [...point.keys()].filter((i) => moves[i]);
    moves[pushed] = true;
  }
}

function rows(entries: readonly Node[], length: number): Node[][] {
  return Array.from({ length: entries.length / length }, (_, i) =>
    entries.slice(i * length, (i + 1) * length),
  );
}

/** In energy · time² / length². As in the solver, a matrix is read from its upper triangle. */
function massOf(graph: Graph, { potential, mass: given }: BoundaryProblem, form: ExactForm): Matrix {
  const n = potential.dimension;
  const mass = given ?? potential.mass ?? 1;
  const entry = (i: number, j: number): Node => {
    const row = typeof mass === "number" ? mass : mass[i];
    return graph.number(typeof row === "number" ? (i === j ? row : 0) : row[j]);
  };
  const entries =
    given === undefined && form.mass
      ? graph.adopt(form.mass.flat())
      : Array.from({ length: n * n }, (_, k) => [Math.floor(k / n), k % n]).map(([i, j]) =>
          entry(Math.min(i, j), Math.max(i, j)),
        );
  const scale = graph.number(potential.units?.massScale ?? 1);
  return rows(
    entries.map((node) => graph.multiply(scale, node)),
    n,
  );
}

/** Gauss–Jordan elimination in the graph, so that interval arithmetic encloses the true inverse. */
function inverse(graph: Graph, matrix: Matrix): Matrix {
  const n = matrix.length;
  const work = matrix.map((row, i) => [...row, ...row.map((_, j) => (i === j ? graph.one : graph.zero))]);
  for (let k = 0; k < n; k++) {
    const reciprocal = graph.divide(graph.one, work[k][k]);
    work[k] = work[k].map((entry) => graph.multiply(reciprocal, entry));
    for (const [i, row] of work.entries()) {
      if (i !== k) work[i] = row.map((entry, j) => graph.subtract(entry, graph.multiply(row[k], work[k][j])));
    }
  }
  return work.map((row) => row.slice(n));
}
