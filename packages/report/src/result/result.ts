import type { Potential, TrajectoryData } from "@birkhoff/core";
import { formulaOf } from "@birkhoff/molecules/system/summary";
import { type Drawing, sheet, stack } from "../chart/drawing.ts";
import { type Molecule, moleculeOf } from "../molecule/molecule.ts";
import { formulaMarkup, MOVIE_STYLE, moleculeFigures, moleculeSection } from "../molecule/section.ts";
import { type Content, type Markup, markup, oneLine } from "../page/markup.ts";
import { columns, type Figure, figure, page } from "../page/page.ts";
import { atomsFigure, atomsOf } from "./atoms.ts";
import { evidenceOf, inBrief, overview, particulars, proofOf } from "./evidence.ts";
import { coordinatesFigure, energiesFigure } from "./histories.ts";
import { mapFigure } from "./map.ts";
import { profileFigure } from "./profile.ts";
import { headline, outcome, problemSection } from "./statement.ts";
import { type StoredResult, type Subject, subjectOf } from "./subject.ts";

const MOST_IN_DETAIL = 20;
const LONGEST_TITLE = 80;

/**
 * A result as one page that needs nothing else. With its potential, a plane problem gets contours.
 * `viewer` is the script that plays the movie of a molecule.
 */
export function resultPage(result: StoredResult, potential?: Potential, viewer?: string): string {
  const subject = subjectOf(result, potential);
  const { trajectories, units } = subject;
  const molecule = moleculeOf(result);
  const title = oneLine(molecule ? formulaOf(molecule.numbers) : subject.name, LONGEST_TITLE);
  const order = result.problem?.time === undefined ? "action" : "∫ (K − V) dt";
  const list = markup`<div><h3>${trajectories.length} trajectories, by rising ${order}</h3>
${overview(trajectories, units)}<p class="aside">There may be others.</p></div>`;
  const sections = molecule
    ? moleculeSections(result, subject, molecule, list)
    : plainSections(subject, list);
  return page(
    title,
    [outcome(result, subject), sections, problemSection(result)],
    molecule && { heading: formulaMarkup(title), style: MOVIE_STYLE, script: viewer },
  );
}

function plainSections(subject: Subject, list: Markup): Content {
  const { trajectories, units, variables } = subject;
  const [first] = trajectories;
  const several = trajectories.length > 1;
  const atoms = atomsOf(variables);
  const figures = spaceFigures(subject).map(figure);
  const numbers = several ? list : first && [particulars(first, units), evidenceOf(first)];
  const inDetail = (trajectory: TrajectoryData, rank: number): Content => {
    const paths = atoms && rank > 0 && figure(atomsFigure(subject, atoms, trajectory));
    return [
      columns(particulars(trajectory, units), evidenceOf(trajectory), paths),
      timeSection(subject, rank),
    ];
  };
  return [
    columns(figures, figures.length === 1 ? markup`<div class="pile">${numbers}</div>` : numbers),
    several ? details(subject, inDetail) : first && timeSection(subject, 0),
  ];
}

function moleculeSections(result: StoredResult, subject: Subject, molecule: Molecule, list: Markup): Content {
  const { trajectories, units } = subject;
  const inDetail = (trajectory: TrajectoryData, rank: number): Content => [
    moleculeSection(result, subject, molecule, rank),
    columns(particulars(trajectory, units), evidenceOf(trajectory)),
    trajectory.proof && proofOf(trajectory.proof, units),
  ];
  return [
    !result.structure &&
      markup`<p class="aside">This result does not record a cell, so no bond across one is seen.</p>`,
    trajectories.length > 1 ? [list, details(subject, inDetail)] : trajectories.map(inDetail),
  ];
}

/** The pictures of a result as one SVG file. The charts against time are those of the first trajectory. */
export function resultSvg(result: StoredResult, potential?: Potential): string {
  const subject = subjectOf(result, potential);
  const { name, trajectories, units } = subject;
  const molecule = moleculeOf(result);
  const [first] = trajectories;
  const stacked = (figures: readonly Figure[]): Drawing => stack(...figures.map(({ drawing }) => drawing));
  const time =
    first &&
    (molecule
      ? moleculeFigures(result, molecule, 0)
      : [coordinatesFigure(subject, 0, true), energiesFigure(subject, 0)]);
  const which = trajectories.length > 1 ? `. The first of ${trajectories.length} trajectories` : "";
  const proved = first?.proof?.proved ? ", proved" : "";
  const summary = [
    first && `${headline(result, subject)}${which}: ${inBrief(first, units)}${proved}.`,
    result.status !== "solved" && result.message,
  ];
  const drawings = [spaceFigures(subject), ...(time ? [time] : [])].map(stacked);
  return sheet(molecule ? formulaOf(molecule.numbers) : name, summary.filter(Boolean).join(" "), drawings);
}

/** Where the trajectories go, in the form that suits the dimension. */
function spaceFigures(subject: Subject): Figure[] {
  const { variables, potential, energy, ends, trajectories } = subject;
  const atoms = atomsOf(variables);
  const found = trajectories.length > 0;
  if (ends.length === 0 || variables.length === 0) return [];
  if (variables.length === 1) {
    const profile = potential && energy !== undefined ? [profileFigure(subject, potential, energy)] : [];
    return found ? [...profile, mapFigure(subject)] : profile;
  }
  if (!found) return variables.length === 2 && potential ? [mapFigure(subject)] : [];
  return [atoms ? atomsFigure(subject, atoms, trajectories[0]) : mapFigure(subject)];
}

function timeSection(subject: Subject, rank: number): Content {
  const { proof } = subject.trajectories[rank];
  return [
    columns(figure(coordinatesFigure(subject, rank)), figure(energiesFigure(subject, rank))),
    proof && proofOf(proof, subject.units),
  ];
}

function details(
  { trajectories, units }: Subject,
  inDetail: (one: TrajectoryData, rank: number) => Content,
): Content {
  const sections = trajectories.slice(0, MOST_IN_DETAIL).map(
    (
      trajectory,
      rank,
    ) => markup`<details${rank === 0 && markup` open`}><summary>Trajectory ${rank + 1}: ${inBrief(trajectory, units)}</summary>
${inDetail(trajectory, rank)}</details>\n`,
  );
  const more = trajectories.length > sections.length;
  return [sections, more && markup`<p class="aside">The first ${MOST_IN_DETAIL} are shown in detail.</p>`];
}
