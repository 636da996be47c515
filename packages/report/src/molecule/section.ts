import { mechanismRows } from "@birkhoff/molecules/bonds/words";
import { type Content, type Markup, markup } from "../page/markup.ts";
import { columns, type Figure, facts, figure } from "../page/page.ts";
import { dataElement } from "../page/script.ts";
import { atomsFigure, atomsOf } from "../result/atoms.ts";
import type { StoredResult, Subject } from "../result/subject.ts";
import { changesFigure, energyFigure } from "./charts.ts";
import { type Molecule, mechanismIn, zeroOfEnergy } from "./molecule.ts";
import { ATOM_COLOURS, movieOf } from "./movie.ts";

export const MOVIE_STYLE = `
.stage{position:relative;aspect-ratio:1.05;overflow:hidden;border-radius:12px;background:var(--shade);cursor:grab}
.stage span{position:absolute;left:0;top:0;z-index:1;padding:0 .25em;border-radius:4px;pointer-events:none;
  font-size:.75rem;font-weight:600;background:color-mix(in srgb,var(--paper) 75%,transparent)}
.controls{display:flex;align-items:center;gap:.7rem;margin:.5rem 0;font-variant-numeric:tabular-nums}
.controls[hidden]{display:none}
.controls button{min-width:4.6rem;padding:.4rem;border:0;border-radius:7px;background:var(--ink);color:var(--paper);
  font:inherit;font-weight:600;cursor:pointer}
.controls input{flex:1;min-width:0;height:2rem;accent-color:var(--well)}
.controls span{min-width:4.3rem;text-align:right}
.timeline figure+figure{margin-top:.4rem}
.timeline svg{cursor:col-resize;touch-action:pan-y;user-select:none}
`;

/** The two charts of one trajectory against time. */
export function moleculeFigures(result: StoredResult, molecule: Molecule, rank: number): Figure[] {
  const trajectory = result.trajectories[rank];
  const zero = zeroOfEnergy(result, result.trajectories[0]);
  return [
    changesFigure(molecule, mechanismIn(molecule, trajectory), trajectory),
    energyFigure(trajectory, {
      zero,
      total: trajectory.energy ?? result.energy,
      barrier: result.barrier?.height,
    }),
  ];
}

/** The movie of one trajectory beside its charts. The flat picture stands until the viewer has started. */
export function moleculeSection(
  result: StoredResult,
  subject: Subject,
  molecule: Molecule,
  rank: number,
): Markup {
  const trajectory = result.trajectories[rank];
  const mechanism = mechanismIn(molecule, trajectory);
  const movie = movieOf(molecule, mechanism, trajectory);
  const atoms = atomsOf(subject.variables);
  const has = (colour: string): boolean => movie.atoms.some((atom) => atom.colour === colour);
  const caption = [
    "Drag or use the arrow keys to rotate, and scroll to zoom.",
    has(ATOM_COLOURS.fixed) && "Fixed atoms are dark grey.",
    has(ATOM_COLOURS.hopping) && "Atoms that hop are orange.",
    molecule.cell && "The lines are the edges of the cell.",
  ];
  const player = markup`<div>
<div class="flat">${atoms && figure(atomsFigure(subject, atoms, trajectory))}</div>
<div class="solid" hidden><div class="stage" tabindex="0" role="img" aria-label="the atoms in three dimensions"></div></div>
<div class="controls" hidden><button type="button">Play</button>
<input type="range" aria-label="time" max="1000" value="0"><span></span></div>
<p class="solid aside" hidden>${caption.filter(Boolean).join(" ")}</p>
</div>`;
  const charts = markup`<div class="timeline">${moleculeFigures(result, molecule, rank).map(figure)}</div>`;
  const gap: Content =
    mechanism.timeGap !== undefined &&
    markup`<p class="aside">Dots mark the moments, and the band the time gap. One shorter than a vibration of these bonds is the sign of a concerted step.</p>`;
  return markup`<section class="movie">${dataElement(`movie-${rank}`, movie)}${columns(player, charts)}${facts(mechanismRows(mechanism))}${gap}</section>\n`;
}

/** A chemical formula with its counts set low. */
export function formulaMarkup(formula: string): Content {
  return formula.split(/(\d+)/).map((part, k) => (k % 2 === 1 ? markup`<sub>${part}</sub>` : part));
}
