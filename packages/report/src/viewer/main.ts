// Runs in the page of a molecule: the controls of each movie, and the cursor in its charts.
import type { Movie } from "./movie-data.ts";
import { type Scene, startScene } from "./scene.ts";

const MOVIE_MS = 5000;
/** The last frame is held this long before the movie starts again. */
const HOLD_MS = 700;

function startMovie(section: Element): void {
  const part = <T extends HTMLElement>(selector: string): T => section.querySelector(selector) as T;
  const movie: Movie = JSON.parse(part("script").textContent ?? "");
  const [button, slider] = [part(".controls button"), part<HTMLInputElement>(".controls input")];
  const scene = openScene(section, movie);
  let share = 0;
  let request: number | undefined;

  function show(next: number): void {
    share = Math.min(1, Math.max(0, next));
    const clock = `${(share * movie.time).toFixed(1)} fs`;
    slider.valueAsNumber = share * Number(slider.max);
    slider.ariaValueText = part(".controls span").textContent = clock;
    for (const cursor of section.querySelectorAll(".cursor"))
      cursor.setAttribute("transform", `translate(${share * movie.axis.width},0)`);
    scene?.show(share);
  }
  function pause(): void {
    if (request !== undefined) cancelAnimationFrame(request);
    [request, button.textContent] = [undefined, "Play"];
  }
  function play(): void {
    const start = performance.now() - (share < 1 ? share : 0) * MOVIE_MS;
    const step = (): void => {
      show(((performance.now() - start) % (MOVIE_MS + HOLD_MS)) / MOVIE_MS);
      request = requestAnimationFrame(step);
    };
    button.textContent = "Pause";
    step();
  }
  function seek(next: number): void {
    pause();
    show(next);
  }

  button.onclick = () => (request === undefined ? play() : pause());
  slider.oninput = () => seek(slider.valueAsNumber / Number(slider.max));
  for (const chart of section.querySelectorAll<SVGSVGElement>(".timeline svg")) {
    chart.onpointerdown = chart.onpointermove = ({ buttons, clientX }) => {
      const { x } = new DOMPoint(clientX).matrixTransform(chart.getScreenCTM()?.inverse());
      if (buttons === 1) seek((x - movie.axis.left) / movie.axis.width);
    };
  }
  part(".controls").hidden = false;
  show(0);
}

/** Without WebGL the flat picture stays, and the controls move only the cursor. */
function openScene(section: Element, movie: Movie): Scene | undefined {
  const reveal = (solid: boolean): void => {
    for (const part of section.querySelectorAll<HTMLElement>(".solid, .flat"))
      part.hidden = part.matches(".solid") !== solid;
  };
  try {
    if (!document.createElement("canvas").getContext("webgl2")) throw new Error("There is no WebGL.");
    reveal(true);
    return startScene(section.querySelector(".stage") as HTMLElement, movie);
  } catch {
    reveal(false);
    section.querySelector(".flat figcaption")?.append(" The movie needs WebGL, which this browser lacks.");
    return undefined;
  }
}

// A viewer takes its size when it starts, so one in a closed part of the page waits for that to open.
for (const section of document.querySelectorAll(".movie")) {
  const closed = section.closest("details:not([open])");
  if (closed) closed.addEventListener("toggle", () => startMovie(section), { once: true });
  else startMovie(section);
}
