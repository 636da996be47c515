import { type AtomSpec, createViewer, elementColors, type GLViewer, type XYZ } from "3dmol";
import type { Movie } from "./movie-data.ts";

const STICK = 0.11;
const DASHED = { radius: 0.045, dashed: true, dashLength: 0.1, gapLength: 0.08 };
const TURNS: Readonly<Record<string, readonly [degrees: number, axis: string]>> = {
  ArrowLeft: [-10, "vy"],
  ArrowRight: [10, "vy"],
  ArrowUp: [-10, "vx"],
  ArrowDown: [10, "vx"],
};

export interface Scene {
  /** Draws the atoms at this share of the flight. */
  show(share: number): void;
}

/** The atoms of a movie in 3Dmol.js. */
export function startScene(stage: HTMLElement, movie: Movie): Scene {
  const viewer = createViewer(stage, {
    backgroundAlpha: 0,
    disableFog: true,
    defaultcolors: elementColors.Jmol,
  });
  let places = placesAt(movie, 0);
  const labels = movie.atoms.flatMap(({ label }, atom) =>
    label
      ? [
          {
            atom,
            tag: stage.appendChild(Object.assign(document.createElement("span"), { textContent: label })),
          },
        ]
      : [],
  );
  viewer.setViewChangeCallback(() => {
    const { left, top } = stage.getBoundingClientRect();
    for (const { atom, tag } of labels) {
      const [{ x, y }] = viewer.modelToScreen([places[atom]]);
      tag.style.transform = `translate(${x - left - scrollX}px,${y - top - scrollY}px) translate(-50%,-50%)`;
    }
  });
  stage.onkeydown = (event) => {
    if (!(event.key in TURNS)) return;
    event.preventDefault();
    viewer.rotate(...TURNS[event.key]);
  };
  frame(viewer, movie);
  return {
    show(share) {
      places = placesAt(movie, share);
      draw(viewer, movie, places);
      viewer.render();
    },
  };
}

/** Fills the view with all that the atoms visit. */
function frame(viewer: GLViewer, movie: Movie): void {
  const visited = [0, 0.5, 1].flatMap((share) => placesAt(movie, share));
  viewer.addModel().addAtoms(visited.map((place) => ({ ...place, elem: "C" })));
  viewer.zoomTo();
  // 3Dmol leaves room for at least 5 Å about the centre, in which a small molecule is lost.
  const centre = viewer.getView().slice(0, 3);
  const reach = Math.max(
    ...visited.map(({ x, y, z }) => Math.hypot(x + centre[0], y + centre[1], z + centre[2])),
  );
  const ball = Math.max(...movie.atoms.map(({ radius }) => radius));
  viewer.zoom(Math.max(5, reach) / (reach + ball + (movie.edges.length > 0 ? 1.5 : 0.2)));
  viewer.setSlab(-1000, 1000);
}

function draw(viewer: GLViewer, movie: Movie, places: readonly XYZ[]): void {
  viewer.removeAllModels();
  viewer.removeAllShapes();
  const atoms = movie.atoms.map(({ element, radius, colour }, k) => ({
    ...places[k],
    elem: element,
    color: colour,
    bonds: [] as number[],
    style: { sphere: { radius }, stick: { radius: STICK } },
  })) satisfies AtomSpec[];
  for (const {
    atoms: [a, b],
    limit,
    colour,
  } of movie.bonds) {
    const [start, end] = [places[a], places[b]];
    const bonded = Math.hypot(start.x - end.x, start.y - end.y, start.z - end.z) < limit;
    if (colour && bonded) viewer.addCylinder({ start, end, radius: STICK, color: colour });
    else if (colour) viewer.addCylinder({ start, end, ...DASHED, color: colour });
    else if (bonded) {
      atoms[a].bonds.push(b);
      atoms[b].bonds.push(a);
    }
  }
  const cell = viewer.addShape({ color: "#8a94a3" });
  for (const [start, end] of movie.edges)
    cell.addCylinder({ start: pointAt(start), end: pointAt(end), radius: 0.05 });
  viewer.addModel().addAtoms(atoms);
}

function pointAt(numbers: readonly number[], start: number = 0): XYZ {
  return { x: numbers[start], y: numbers[start + 1], z: numbers[start + 2] };
}

function placesAt({ atoms, moving, frames }: Movie, share: number): XYZ[] {
  const exact = share * (frames.length - 1);
  const before = Math.min(Math.floor(exact), frames.length - 2);
  const between = frames[before].map((x, k) => x + (exact - before) * (frames[before + 1][k] - x));
  const places = atoms.map(({ position }) => pointAt(position));
  for (const [k, atom] of moving.entries()) places[atom] = pointAt(between, 3 * k);
  return places;
}
