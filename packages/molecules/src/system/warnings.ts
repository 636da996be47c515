import { closePairs } from "../bonds/close-pairs.ts";
import { Matcher } from "../reorder/matcher.ts";
import { atomName } from "../xyz/elements.ts";
import { listed } from "../xyz/line.ts";
import { aligned } from "./align.ts";
import type { SystemOptions } from "./read.ts";
import { freeAtoms, isFreeMolecule, type MolecularSystem, periodsOf } from "./system.ts";
import { norm, plus, triples, type Vector } from "./vectors.ts";

/** In Å, as a mass-weighted root mean square. */
const RIGID_MOTION = 0.05;
/** An atom has taken another's place if it ends within this many Å of it, and a third of its own move. */
const SAME_SITE = 1;
/** Two hydrogens that swap their carbons change this many bonds. */
const SWAP_BONDS = 4;
/** Beyond this many atoms, looking for a better order takes too long to do unasked. */
const SMALL_MOLECULE = 60;
/** In eV. The strongest bonds hold about 10, and a large system may fairly have some heat in each atom too. */
const MOST_KINETIC = { least: 10, perAtom: 0.2 };

/** What is probably a mistake in the system, as far as can be told with no force call. */
export function systemWarnings(system: MolecularSystem, options: SystemOptions): string[] {
  const { engine, within, reorder } = options;
  const [from, given] = [triples(system.from), triples(system.to)];
  const free = isFreeMolecule(system) && from.length > 1;
  const superposed = free ? aligned(given, from, system.masses) : given;
  const to = within ? superposed : given;
  return [
    unread(system, engine),
    engine && oddElectrons(system),
    !within && rigidMotion(given, superposed, system.masses),
    !reorder && (tradedPlaces(system, from, to) ?? (free && needlessBonds(system, from, superposed))),
  ].filter((warning) => typeof warning === "string");
}

/** What the files hold for a calculator, where the potential is none. */
function unread({ info, columns }: MolecularSystem, engine?: string): string | undefined {
  const names = [...Object.keys(info), ...Object.keys(columns)].filter(
    (name) => !engine || (engine === "xtb" && name === "tags"),
  );
  return names.length > 0 ? `This potential makes no use of ${listed(names)}.` : undefined;
}

function oddElectrons({ given, spin, charge, numbers }: MolecularSystem): string | undefined {
  if (given.spin || spin === 0) return undefined;
  const electrons = numbers.reduce((sum, number) => sum + number, -charge);
  return `There is an odd count of electrons (${electrons}) at charge ${charge}, and no spin is given, so this is taken as a radical with 1 unpaired. For an ion, give the charge; for a radical, give spin 1.`;
}

function rigidMotion(given: Vector[], superposed: Vector[], masses: Vector): string | undefined {
  const squares = given.reduce(
    (sum, point, i) => sum + masses[i] * norm(plus(point, -1, superposed[i])) ** 2,
    0,
  );
  const distance = Math.sqrt(squares / masses.reduce((sum, mass) => sum + mass));
  if (distance < RIGID_MOTION) return undefined;
  return `The end is shifted or turned against the start, by ${distance.toFixed(2)} Å, so the whole molecule must drift or rotate on the way. Unless that is meant, set align to true, or give within.`;
}

function tradedPlaces(system: MolecularSystem, from: Vector[], to: Vector[]): string | undefined {
  const { numbers, masses } = system;
  const move = (atom: number): number => norm(plus(to[atom], -1, from[atom]));
  const movers = freeAtoms(system).filter((atom) => move(atom) > SAME_SITE / 2);
  const sites = [...movers.map((atom) => from[atom]), ...movers.map((atom) => to[atom])];
  const replaces = new Map<number, number>();
  for (const { first, second, distance } of closePairs(sites, periodsOf(system), SAME_SITE)) {
    if (first >= movers.length || second < movers.length) continue;
    const [left, arrived] = [movers[first], movers[second - movers.length]];
    const alike = numbers[left] === numbers[arrived] && masses[left] === masses[arrived];
    if (left !== arrived && alike && distance < move(arrived) / 3) replaces.set(arrived, left);
  }
  // A chain that does not close, as when one atom pushes the next along, is a real move.
  const traders = [...replaces.keys()].filter((start) => {
    let atom = replaces.get(start);
    for (let step = 0; step < replaces.size && atom !== undefined && atom !== start; step++)
      atom = replaces.get(atom);
    return atom === start;
  });
  if (traders.length === 0) return undefined;
  const names = listed(traders.sort((a, b) => a - b).map((atom) => atomName(atom, numbers[atom])));
  return `Like atoms trade places: ${names}. Another order of the atoms is far nearer. Unless that is meant, use reorder.`;
}

function needlessBonds(
  { numbers, masses }: MolecularSystem,
  from: Vector[],
  to: Vector[],
): string | undefined {
  if (numbers.length > SMALL_MOLECULE) return undefined;
  const kinds = numbers.map((number, atom) => `${number} ${masses[atom]}`);
  const matcher = new Matcher({ numbers, kinds, from, to, periods: [], pinned: new Set(), rigid: true });
  const changed = matcher.bondsChanged([...numbers.keys()]);
  if (changed < SWAP_BONDS) return undefined;
  const fewest = matcher.best("bonds").bonds;
  if (fewest > changed - SWAP_BONDS) return undefined;
  const fewer = fewest === 0 ? "none" : `only ${fewest}`;
  return `Like atoms may trade places: ${changed} bonds change, but with the atoms in another order ${fewer} would. Unless that is meant, use reorder.`;
}

/** `total` is the total energy, where the user gave that and not the kinetic. */
export function energyWarning(system: MolecularSystem, kinetic: number, total?: number): string | undefined {
  if (!(kinetic > MOST_KINETIC.least + MOST_KINETIC.perAtom * freeAtoms(system).length)) return undefined;
  const advice =
    total === undefined
      ? `Energies are in eV unless they carry a unit, as in "${kinetic} kcal/mol".`
      : `energy is the total, in eV unless it carries a unit, as in "${total} hartree". kineticEnergy counts from the start.`;
  return `The kinetic energy at the start, ${Number(kinetic.toPrecision(4))} eV, is far above any chemical barrier. ${advice}`;
}

/** For atoms whose force has been exactly zero at every point so far. */
export function zeroForceWarning({ numbers }: MolecularSystem, atoms: readonly number[]): string {
  const names = listed(atoms.map((atom) => atomName(atom, numbers[atom])));
  return `The forces are exactly zero on ${names}. The potential may not see these atoms: check its box, its cutoff and its own constraints.`;
}
