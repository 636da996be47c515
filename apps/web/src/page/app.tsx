import type { VNode } from "preact";
import { showView } from "../state/method.ts";
import { loads, view } from "../state/problem.ts";
import { EnergyBar } from "./energy.tsx";
import { MethodPanel } from "./method.tsx";
import { Outcome } from "./outcome.tsx";
import { Picture } from "./picture.tsx";
import { ProblemPanel } from "./problem.tsx";
import { SaveButtons } from "./save.tsx";
import { TrajectoriesPanel } from "./trajectories.tsx";

const VIEWS = [
  ["trajectories", "Trajectories"],
  ["method", "The paper's method"],
] as const;

export function App(): VNode {
  return (
    <div class="app">
      <header>
        <h1>birkhoff</h1>
        <p>Drag the ends, slide the energy, and see the true motion between them.</p>
        <nav aria-label="view">
          {VIEWS.map(([name, label]) => (
            <button
              key={name}
              type="button"
              aria-pressed={view.value === name}
              onClick={() => showView(name)}
            >
              {label}
            </button>
          ))}
        </nav>
      </header>
      <main>
        <Picture />
        <EnergyBar key={loads.value} />
      </main>
      <aside class="answer" aria-label="answer">
        <Outcome />
        {view.value === "method" ? <MethodPanel /> : <TrajectoriesPanel />}
      </aside>
      <aside class="question" aria-label="problem">
        <ProblemPanel />
        <SaveButtons />
      </aside>
    </div>
  );
}
