import { dot, norm, triples } from "../system/vectors.ts";
import type { Answer } from "./source.ts";

/** The relative spacing of single-precision numbers, at most. */
const SINGLE = 2 ** -23;
/** In eV/Å², as for a single bond. It turns the rounding of a position into an error in a force. */
const STIFFNESS = 30;
/** Of a force in eV/Å and of an energy in eV: what sums in single precision lose at the least. */
const LEAST_SINGLE_NOISE = 1e-5;
/** In eV/Å. Forces that fail to sum to zero by less are exact, and by more have an outside cause. */
const IMBALANCE = { least: 1e-9, most: 3e-4 };
/** How many distinct energies it takes to show that they come in steps. */
const ENERGIES_FOR_STEP = 6;

/** Judges from a calculator's answers how precise they are, with no call of its own. */
export class NoiseEstimate {
  private singleForces?: boolean;
  private singleEnergies?: boolean;
  private imbalance = 0;
  private farthest = 0;
  private largestEnergy = 0;
  private readonly energies = new Set<number>();

  add(positions: Float64Array, { energy, gradient }: Answer): void {
    if (!gradient.every(isShort)) this.singleForces = this.singleForces !== false && gradient.every(isSingle);
    if (this.energies.size < ENERGIES_FOR_STEP && !this.energies.has(energy)) {
      this.energies.add(energy);
      if (isSingle(energy) && !isShort(energy)) this.singleEnergies ??= true;
      if (this.energies.size === ENERGIES_FOR_STEP) this.singleEnergies = comeInSteps([...this.energies]);
    }
    // Exact forces sum to zero. Independent errors of size σ in N atoms leave σ √N on each axis.
    const atoms = triples(gradient);
    const net = [0, 1, 2].map((axis) => atoms.reduce((sum, force) => sum + force[axis], 0));
    this.imbalance = Math.max(this.imbalance, Math.sqrt(dot(net, net) / gradient.length));
    this.farthest = triples(positions).reduce((most, at) => Math.max(most, norm(at)), this.farthest);
    this.largestEnergy = Math.max(this.largestEnergy, Math.abs(energy));
  }

  /** In eV/Å, or 0 where there is no sign of any. */
  get force(): number {
    const measured = this.imbalance > IMBALANCE.least && this.imbalance < IMBALANCE.most ? this.imbalance : 0;
    if (!this.singleForces && !(measured > 0)) return 0;
    // A model in single precision rounds the positions too, which leaves the sum of the forces at zero.
    return roundedUp(Math.max(measured, LEAST_SINGLE_NOISE, (STIFFNESS * SINGLE * this.farthest) / 4));
  }

  /** In eV, where it is worse than double precision. */
  get energy(): number | undefined {
    if (this.singleEnergies) return roundedUp(Math.max(LEAST_SINGLE_NOISE, SINGLE * this.largestEnergy));
    return this.force > 0 ? LEAST_SINGLE_NOISE : undefined;
  }
}

function isSingle(value: number): boolean {
  return Math.fround(value) === value;
}

/** Numbers such as 0 and 2.25, which tell nothing of the precision. */
function isShort(value: number): boolean {
  return Math.abs(value) < 1024 && Number.isInteger(16 * value);
}

/** To one digit, so that the estimate seldom changes. */
function roundedUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value));
  return Number((Math.ceil(value / unit - 1e-9) * unit).toPrecision(1));
}

/** Whether energies differ by whole steps of single precision, in whichever unit they were rounded. */
function comeInSteps(energies: readonly number[]): boolean {
  if (energies.every(isSingle)) return true;
  const [first, ...rest] = energies;
  const coarsest = SINGLE * Math.abs(first);
  if (coarsest < LEAST_SINGLE_NOISE) return false;
  const differences = rest.map((energy) => Math.abs(energy - first));
  const least = Math.min(...differences);
  const fits = (step: number): boolean =>
    differences.every((difference) => Math.abs(difference / step - Math.round(difference / step)) < 1e-3);
  const fewest = Math.max(1, Math.floor(least / coarsest));
  for (let steps = fewest; steps <= Math.min(4 * fewest + 2, 1e7); steps++) {
    if (least / steps > coarsest / 4 && fits(least / steps)) return true;
  }
  return false;
}
