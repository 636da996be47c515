import { Random } from "@birkhoff/core";
import { createPotential } from "@birkhoff/potentials";
import { fly } from "../flown/flight.ts";
import type { Allowance } from "../measure/allowance.ts";
import { fitPowerLaw, type PowerLaw } from "../measure/statistics.ts";
import { type Footprint, footprintOf } from "./processes.ts";
import type { Product } from "./product.ts";
import { relaxed } from "./relax.ts";

const ATOMS = [13, 19, 26, 38];
const KINETIC_ENERGY_AN_ATOM = 0.6;
/** Over half of the fastest vibration, so that the flight passes conjugate points and shortening cannot find it. */
const FLIGHT_TIME = 0.2;
const RELAXING = { steps: 4000, stride: 0.002 };
const GUESS_INTERVALS = 16;
const SECONDS_A_CLUSTER = 60;

export interface ClusterRow {
  readonly atoms: number;
  /** With no guess. */
  readonly search: Footprint;
  /** With the flight as the guess: Newton's method and the check alone. */
  readonly polish: Footprint;
}

export interface ClusterStudy {
  readonly rows: readonly ClusterRow[];
  /** Processor time against atoms. */
  readonly fits: Partial<Record<"search" | "polish", PowerLaw>>;
}

/** The same task on ever larger Lennard-Jones clusters: join the two ends of a flight out of a minimum. */
export async function measureClusters(product: Product, allowance: Allowance): Promise<ClusterStudy> {
  const rows: ClusterRow[] = [];
  const small = flight(6);
  const warming = Array(10).fill({ ...small.problem, guesses: [small.guess] });
  for (const atoms of ATOMS) {
    const { problem, guess } = flight(atoms);
    const polish = await footprintOf(
      product,
      { problem: { ...problem, guesses: [guess] }, warming },
      allowance,
    );
    rows.push({ atoms, polish, search: await footprintOf(product, { problem, warming }, allowance) });
  }
  const fit = (key: "search" | "polish"): PowerLaw | undefined =>
    fitPowerLaw(
      rows.filter((row) => row[key].time !== undefined).map((row) => [row.atoms, row[key].processorSeconds]),
    );
  return { rows, fits: { search: fit("search"), polish: fit("polish") } };
}

function flight(atoms: number): { problem: object; guess: object } {
  const potential = createPotential("lennard-jones", { atoms });
  // The middle of the domain is a close packing.
  const { lower = [], upper = [] } = potential.domain ?? {};
  const from = relaxed(
    potential,
    lower.map((low, i) => (low + upper[i]) / 2),
    RELAXING,
  );
  const kineticEnergy = KINETIC_ENERGY_AN_ATOM * atoms;
  const velocity = Array.from(
    new Random(1, atoms).direction(from.length),
    (v) => v * Math.sqrt(2 * kineticEnergy),
  );
  const times = Array.from({ length: GUESS_INTERVALS + 1 }, (_, k) => (FLIGHT_TIME * k) / GUESS_INTERVALS);
  const positions = times.map((time) => (time === 0 ? from : fly(potential, from, velocity, time)?.position));
  const problem = {
    potential: { name: potential.name, parameters: { atoms } },
    from,
    to: positions[GUESS_INTERVALS],
    kineticEnergy,
    budget: { seconds: SECONDS_A_CLUSTER },
  };
  return { problem, guess: { times, positions } };
}
