import type { Range } from "@birkhoff/core";
import { findBuiltIn } from "@birkhoff/potentials";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { EXAMPLES } from "../state/examples.ts";
import { change, count, load, loads, problem } from "../state/problem.ts";
import { fit, surface } from "../state/surface.ts";
import type { PlaneProblem, Point } from "../worker/plane-problem.ts";
import { NumberField, Slider } from "./fields.tsx";
import { FormulaField } from "./formula.tsx";

const COUNTS = [1, 2, 3, 4, 6];
/** Keys that act on the answer and have no control of their own. */
const OTHER_KEYS = ["mass", "within", "kineticEnergy", "aboveBarrier", "time", "tolerance", "seed"] as const;

/** The surface, its parameters and the ends. */
export function ProblemPanel(): VNode {
  const asked = problem.value;
  const example = EXAMPLES.find((one) => identity(one.problem) === identity(asked));
  const others = OTHER_KEYS.filter((key) => asked[key] !== undefined);
  return (
    <>
      <section>
        <h2>Surface</h2>
        <select
          aria-label="surface"
          value={example?.label ?? ""}
          onChange={({ currentTarget }) => load(EXAMPLES[currentTarget.selectedIndex].problem)}
        >
          {EXAMPLES.map(({ label }) => (
            <option key={label} value={label}>
              {label}
            </option>
          ))}
          {!example && <option value="">your own</option>}
        </select>
        {asked.description && <p class="aside">{asked.description}</p>}
        <FormulaField />
        {parametersOf(asked.potential).map(([name, value]) => (
          <Parameter key={`${loads.value} ${name}`} name={name} value={value} />
        ))}
      </section>
      <section>
        <h2>Ends</h2>
        <EndFields end="from" />
        <EndFields end="to" />
        <label class="count">
          Look for
          <select
            value={count.value}
            onChange={({ currentTarget }) => change({ count: Number(currentTarget.value) })}
          >
            {[...new Set([...COUNTS, count.value])].map((size) => (
              <option key={size} value={size}>
                {size}
              </option>
            ))}
          </select>
          between them
        </label>
        {others.length > 0 && (
          <p class="aside">With {others.map((key) => `${key} ${JSON.stringify(asked[key])}`).join(", ")}.</p>
        )}
      </section>
    </>
  );
}

/** What stays the same while the sliders move. */
function identity({ potential, description }: PlaneProblem): string {
  return JSON.stringify([description, { ...potential, parameters: undefined }]);
}

/** Those that are single numbers. A built-in has its defaults, and takes their names in any letter case. */
function parametersOf(potential: PlaneProblem["potential"]): [string, number][] {
  const given = Object.entries(potential.parameters ?? {});
  const builtIn = "formula" in potential || "module" in potential ? undefined : findBuiltIn(potential.name);
  const defaults = Object.entries(builtIn?.parameters ?? {}).map(([name, parameter]) => {
    return given.find(([typed]) => typed.toLowerCase() === name.toLowerCase()) ?? [name, parameter.default];
  });
  return (builtIn ? defaults : given).filter(
    (entry): entry is [string, number] => typeof entry[1] === "number",
  );
}

function Parameter({ name, value }: { name: string; value: number }): VNode {
  const range = useMemo(
    (): Range => (value === 0 ? [-1, 1] : value > 0 ? [0, 3 * value] : [3 * value, 0]),
    [],
  );
  const set = (next: number): void => {
    const { potential } = problem.value;
    change({
      potential: { ...potential, parameters: { ...potential.parameters, [name]: next } } as typeof potential,
    });
  };
  return <Slider name={name} value={value} range={range} onChange={set} />;
}

function EndFields({ end }: { end: "from" | "to" }): VNode {
  const { variables = ["x", "y"], box } = surface.value ?? {};
  const point = problem.value[end];
  const move = (moved: Point): void => {
    change({ [end]: moved });
    const outside = box && moved.some((x, k) => x < box.lower[k] || x > box.upper[k]);
    if (outside) fit([problem.value.from, problem.value.to]);
  };
  return (
    <div class="end">
      <span aria-hidden="true">{end}</span>
      {point.map((x, k) => (
        <NumberField
          key={k}
          name={`${end} ${variables[k]}`}
          value={x}
          onChange={(next) => move(point.with(k, next))}
        />
      ))}
    </div>
  );
}
