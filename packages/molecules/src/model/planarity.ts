import { type BondGraph, persists } from "./bond-graph.ts";
import type { Geometry } from "./geometry.ts";
import type { Neighbourhood } from "./neighbourhood.ts";

/** In eV, for the square of the volume that three unit bonds span: at one atom, and along a chain. */
const STIFFNESS = { centre: 1, chain: 0.5 };
/** Four atoms whose bonds span less than this volume, at both ends, are flat. */
const FLAT = 0.3;

/** Three vectors between four atoms: each is a pair, taken one way or the other. */
interface Quartet {
  readonly pairs: readonly number[];
  /** For the square of their volume in Å³. */
  readonly stiffness: number;
}

/**
 * Keeps flat what is flat at both ends: an atom with three bonds, and a chain through two such atoms.
 * Distances change only to second order out of a plane, so the rest of the force field misses this.
 */
export class Planarity {
  private readonly quartets: Quartet[] = [];
  private readonly vectors = new Float64Array(9);
  private readonly crosses = new Float64Array(9);

  constructor(
    private readonly geometry: Geometry,
    { pairs, ends }: Neighbourhood,
    { bonds }: BondGraph,
  ) {
    const flat = (three: readonly number[]): boolean =>
      ends.every((end) => {
        geometry.place(end);
        return Math.abs(this.volume(three)) < FLAT * three.reduce((all, p) => all * geometry.distances[p], 1);
      });
    const add = (three: number[], stiffness: number): boolean => {
      const size = three.reduce((all, p) => all * pairs[p].atEnds, 1);
      return flat(three) && this.quartets.push({ pairs: three, stiffness: stiffness / size ** 2 }) > 0;
    };
    const trigonal = bonds.map(
      (own) =>
        own.length === 3 &&
        own.every(persists) &&
        add(
          own.map(({ pair }) => pair),
          STIFFNESS.centre,
        ),
    );
    for (const [atom, own] of bonds.entries()) {
      for (const axis of own.filter((bond) => bond.atom > atom && trigonal[atom] && trigonal[bond.atom])) {
        for (const one of own.filter((bond) => bond !== axis)) {
          for (const other of bonds[axis.atom].filter((bond) => bond.atom !== atom))
            add([one.pair, axis.pair, other.pair], STIFFNESS.chain);
        }
      }
    }
  }

  energy(withHessian: boolean): number {
    const { gradient, slots } = this.geometry;
    let energy = 0;
    for (const quartet of this.quartets) {
      const { pairs, stiffness } = quartet;
      const volume = this.volume(pairs);
      energy += (stiffness * volume * volume) / 2;
      for (let i = 0; i < 9; i++) {
        const at = 6 * pairs[Math.floor(i / 3)] + (i % 3);
        gradient[slots[at]] -= stiffness * volume * this.crosses[i];
        gradient[slots[at + 3]] += stiffness * volume * this.crosses[i];
      }
      if (withHessian) this.addHessian(quartet, volume);
    }
    return energy;
  }

  /** The determinant of the three vectors. Its derivatives are left in `crosses`. */
  private volume(pairs: readonly number[]): number {
    const { vectors, crosses } = this;
    const { distances, directions } = this.geometry;
    for (let k = 0; k < 3; k++)
      for (let a = 0; a < 3; a++) vectors[3 * k + a] = distances[pairs[k]] * directions[3 * pairs[k] + a];
    for (let k = 0; k < 3; k++) {
      const next = 3 * ((k + 1) % 3);
      const last = 3 * ((k + 2) % 3);
      for (let a = 0; a < 3; a++) {
        const b = (a + 1) % 3;
        const c = (a + 2) % 3;
        crosses[3 * k + a] = vectors[next + b] * vectors[last + c] - vectors[next + c] * vectors[last + b];
      }
    }
    return vectors[0] * crosses[0] + vectors[1] * crosses[1] + vectors[2] * crosses[2];
  }

  private addHessian({ pairs, stiffness }: Quartet, volume: number): void {
    const { vectors, crosses } = this;
    const { hessian, slots, width } = this.geometry;
    const cyclic = (one: number, other: number): number => (other === (one + 1) % 3 ? 1 : -1);
    for (let i = 0; i < 9; i++) {
      for (let j = 0; j < 9; j++) {
        const [k, a, m, b] = [Math.floor(i / 3), i % 3, Math.floor(j / 3), j % 3];
        const mixed =
          k === m || a === b ? 0 : cyclic(k, m) * cyclic(a, b) * vectors[3 * (3 - k - m) + 3 - a - b];
        const entry = stiffness * (crosses[i] * crosses[j] + volume * mixed);
        for (let sides = 0; sides < 4; sides++) {
          const [row, column] = [
            slots[6 * pairs[k] + a + 3 * (sides & 1)],
            slots[6 * pairs[m] + b + 3 * (sides >> 1)],
          ];
          hessian[row * width + column] += sides % 3 === 0 ? entry : -entry;
        }
      }
    }
  }
}
