import { atomName } from "../xyz/elements.ts";
import { readFrame, type StructureFile } from "../xyz/frames.ts";
import { type Place, refusal } from "../xyz/line.ts";
import { aligned } from "./align.ts";
import { chosenFrames } from "./ends.ts";
import { nearestImage } from "./periodicity.ts";
import { type MolecularSystem, periodsOf } from "./system.ts";
import { plus, triples } from "./vectors.ts";

/** The frames of a saddle or a path, as all 3N coordinates of `system`. Each atom moves on to its nearest image. */
export function readPath(
  system: MolecularSystem,
  file: StructureFile,
  field: Place["field"],
): { positions: number[][]; notes: readonly string[] } {
  const { numbers, masses } = system;
  const nearest = nearestImage(periodsOf(system));
  const notes = new Set<string>();
  const positions: number[][] = [];
  let previous = triples(system.from);
  for (const text of chosenFrames(file, field)) {
    const { atoms, place, notes: own } = readFrame(text, file);
    const fix = "A guess needs the atoms of the start, in their order.";
    if (atoms.length !== numbers.length) {
      throw refusal(place, `the atom count is ${atoms.length}, but ${numbers.length} at the start. ${fix}`);
    }
    const odd = atoms.findIndex(({ number }, index) => number !== numbers[index]);
    if (odd >= 0) {
      const [here, there] = [atoms[odd].number, numbers[odd]].map((number) => atomName(odd, number));
      throw refusal(atoms[odd].place, `this is ${here}, but the start has ${there}. ${fix}`);
    }
    const points = atoms.map(({ position }, i) =>
      plus(previous[i], 1, nearest(plus(position, -1, previous[i]))),
    );
    previous = system.aligned ? aligned(points, previous, masses) : points;
    positions.push(previous.flat());
    for (const note of own) notes.add(note);
  }
  return { positions, notes: [...notes] };
}
