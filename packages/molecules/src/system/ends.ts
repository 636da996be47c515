import { InvalidInput } from "@birkhoff/core";
import { type Frame, type FrameText, readFrame, type StructureFile, splitFrames } from "../xyz/frames.ts";
import { type Place, quoted, refusal } from "../xyz/line.ts";
import { dot, dualOf, norm } from "./vectors.ts";

/** In Å. */
const VACUUM = 10;

/** All the frames of a file, or the one that `@` picks. */
export function chosenFrames(file: StructureFile, field: Place["field"]): FrameText[] {
  const frames = splitFrames(file, field);
  const { name, frame } = file;
  if (frames.length === 0) throw new InvalidInput(`${name} is empty. Give a file with a structure.`, [field]);
  if (frame === undefined) return frames;
  const chosen = frames.at(frame);
  if (chosen) return [chosen];
  throw new InvalidInput(
    `${name} has no frame @${frame}. It holds ${frames.length}, counted from @0; the last is also @-1.`,
    [field],
  );
}

/** The two ends: a frame of each file, or the first and the last of one. */
export function readEnds(fromFile: StructureFile, toFile?: StructureFile): [from: Frame, to: Frame] {
  if (toFile) return [onlyFrame(fromFile, "from"), onlyFrame(toFile, "to")];
  const frames = chosenFrames(fromFile, "from");
  if (frames.length === 1) {
    throw new InvalidInput(
      `${fromFile.name} holds one frame, and \`to\` is missing. Give a second file, or one file with both ends.`,
      ["from"],
    );
  }
  const [from, to] = [0, frames.length - 1].map((index) => readFrame(frames[index], fromFile));
  if (frames.length === 2) return [from, to];
  const note = `The ends are the first and the last of the ${frames.length} frames of ${fromFile.name}. To follow those between, give the file as a guess too.`;
  return [from, { ...to, notes: [...to.notes, note] }];
}

function onlyFrame(file: StructureFile, field: Place["field"]): Frame {
  const frames = chosenFrames(file, field);
  if (frames.length === 1) return readFrame(frames[0], file);
  throw new InvalidInput(
    `${file.name} holds ${frames.length} frames. Pick one, as in ${file.name}@0 for the first or ${file.name}@-1 for the last.`,
    [field],
  );
}

/** `frame` with its atoms in the order that their ids have in `model`, where both files have an id column. */
export function inOrderOfIds(frame: Frame, model: Frame): Frame {
  const [ids, wanted] = [frame, model].map(({ atoms }) => atoms.map(({ id }) => id));
  if (ids.length !== wanted.length || ids.every((id, index) => id === wanted[index])) return frame;
  const noted = (note: string): Frame => ({ ...frame, notes: [...frame.notes, note] });
  if (ids[0] === undefined || wanted[0] === undefined) {
    const { file } = (ids[0] === undefined ? model : frame).place;
    return noted(`Only ${file} has an id column, so atoms are matched by their order, not by id.`);
  }
  const byId = new Map(frame.atoms.map((atom) => [atom.id, atom]));
  const atoms = model.atoms.map(({ id = "", place }) => {
    const atom = byId.get(id);
    byId.delete(id);
    if (atom) return atom;
    throw refusal(
      place,
      `the id ${quoted(id)} has no partner in ${frame.place.file}. Give both the same ids, once each.`,
    );
  });
  return {
    ...noted(`The atoms of ${frame.place.file} were matched by their id column, not by their order.`),
    atoms,
  };
}

/** i-PI writes a cell whatever it runs. One with vacuum all round is only a box about a molecule. */
export function withoutBox(frame: Frame): Frame {
  const { atoms, header, place } = frame;
  if (header.cellSource !== "CELL" || !header.lattice) return frame;
  const empty = dualOf(header.lattice).every((dual) => {
    const fractions = atoms.map(({ position }) => dot(dual, position));
    return 1 - (Math.max(...fractions) - Math.min(...fractions)) > VACUUM * norm(dual);
  });
  if (!empty) return frame;
  const note = `In ${place.file}, i-PI's CELL is not used: its images are over ${VACUUM} Å away, so the atoms are taken as isolated.`;
  return {
    ...frame,
    header: { ...header, lattice: undefined, pbc: [false, false, false] },
    notes: [...frame.notes, note],
  };
}

/** A POSCAR or a CIF cannot say that an axis is not periodic, so there the other end's word holds. */
export function withAxesOf(frame: Frame, { header: other, place }: Frame): Frame {
  const { header } = frame;
  const silent = frame.place.line === 0 && !header.pbcGiven;
  if (!silent || !other.pbc.includes(true) || !other.pbc.includes(false)) return frame;
  const note = `${frame.place.file} cannot say which axes are periodic, so the pbc of ${place.file} is taken.`;
  return { ...frame, header: { ...header, pbc: other.pbc }, notes: [...frame.notes, note] };
}
