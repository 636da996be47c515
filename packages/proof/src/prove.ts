import {
  type BoundaryProblem,
  InvalidInput,
  isEngine,
  massWeighting,
  type Proof,
  validateProblem,
} from "@birkhoff/core";
import { FormulaError, Interval } from "@birkhoff/expression";
import { type ExactForm, exactFormOf } from "@birkhoff/potentials";
import { boundaryOf } from "./boundary.ts";
import { Flow } from "./flow.ts";
import { NotProved, PROOF_LIMITS, type ProofOptions, startWatch, type Watch } from "./limits.ts";
import { buildMesh } from "./mesh.ts";
import { motionOf } from "./motion.ts";
import { type Guess, notThisSolution, type Samples, samplesOf } from "./samples.ts";
import { endOf, type Segment, Shooting } from "./shooting.ts";
import { statementOf } from "./statement.ts";
import { proveZero } from "./zero.ts";

/**
 * Proves that an exact solution of the problem lies beside a computed trajectory, or says why it
 * cannot. Nothing in the trajectory is trusted: it only shows where to look.
 */
export function proveTrajectory(
  problem: BoundaryProblem,
  trajectory: Guess,
  options: ProofOptions = {},
): Proof {
  try {
    return prove(problem, trajectory, startWatch(options));
  } catch (error) {
    if (error instanceof NotProved || error instanceof InvalidInput)
      return { proved: false, reason: error.message };
    if (!(error instanceof FormulaError)) throw error;
    return {
      proved: false,
      reason:
        "The formula couples too many coordinates for a proof: the derivative of its flow is too large to build.",
    };
  }
}

function prove(problem: BoundaryProblem, guess: Guess, watch: Watch): Proof {
  const form = provableForm(problem);
  const motion = motionOf(problem, form);
  const samples = samplesOf(problem, motion, guess);
  const boundary = boundaryOf(problem, motion, guess);
  const flow = new Flow(motion, samples.scales, true);
  const { starts, unknowns } = buildMesh(flow, samples, watch);
  const shooting = new Shooting(motion, boundary, flow, starts, watch);
  const scales = [...starts.flatMap(() => samples.scales), samples.timeScale];
  const { box, isolation } = proveZero(shooting, unknowns, scales, watch);

  const time = boundary.time ?? box[box.length - 1];
  if (!mayBeWithin(time.minus(new Interval(guess.time)), samples.allowance * samples.timeScale)) {
    throw notThisSolution(
      `the exact solution beside it takes ${time.middle.toPrecision(10)}, not ${guess.time.toPrecision(10)}`,
    );
  }
  const segments = [...shooting.segments(box)];
  const end = endOf(segments[segments.length - 1]);
  const miss = Math.max(...boundary.to.map((x, i) => end[i].minus(Interval.around(x)).magnitude));
  return {
    proved: true,
    time: [time.low, time.high],
    distance: distanceFrom(samples, segments),
    statement: statementOf(problem, form, { boundary, isolation, miss }),
  };
}

function provableForm(problem: BoundaryProblem): ExactForm {
  const { potential } = problem;
  const form = exactFormOf(potential);
  if (!form && "atoms" in potential && !isEngine(potential)) {
    throw new NotProved(
      "A proof needs the potential as a formula and the ends as lists of numbers, not as structures.",
    );
  }
  if (!form) {
    throw new NotProved(
      isEngine(potential)
        ? "The forces come from an engine, whose errors cannot be bounded. A proof needs the potential as a formula."
        : `${potential.name} is written by hand as code, whose errors cannot be bounded. A proof needs the potential as a formula.`,
    );
  }
  validateProblem(problem);
  massWeighting(potential, problem.mass);
  if (potential.dimension > PROOF_LIMITS.dimension) {
    throw new NotProved(
      `A proof takes at most ${PROOF_LIMITS.dimension} coordinates, but this has ${potential.dimension}.`,
    );
  }
  return form;
}

/** Bounds the distance of every reported position from the exact solution at the same time. */
function distanceFrom({ times, states, scales, allowance }: Samples, segments: readonly Segment[]): number {
  let distance = 0;
  let k = 0;
  for (const [s, time] of times.entries()) {
    while (segments[k + 1]?.start <= time) k++;
    const { start, state, step } = segments[k];
    const elapsed = new Interval(time).minus(new Interval(start));
    for (const [i, reported] of states[s].entries()) {
      const gap = state[i].minus(Interval.around(reported)).plus(step.change(i, elapsed));
      const isPosition = 2 * i < state.length;
      if (!mayBeWithin(gap, allowance * scales[i])) {
        const what = isPosition ? "position" : "velocity";
        throw notThisSolution(
          `at t = ${time.toPrecision(6)} its ${what} is not that of the exact solution beside it`,
        );
      }
      if (isPosition) distance = Math.max(distance, gap.magnitude);
    }
  }
  return distance;
}

/** The width of an enclosure is not held against the trajectory. False for an undefined gap. */
function mayBeWithin({ low, high }: Interval, room: number): boolean {
  return low <= room && high >= -room;
}
