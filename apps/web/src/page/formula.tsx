import type { VNode } from "preact";
import { editFormula, freeNames } from "../state/formula.ts";
import { problem } from "../state/problem.ts";
import { mistake } from "../state/surface.ts";

/** Characters that fit on each side of the caret. */
const BESIDE_CARET = 14;
const AS_TYPED = { spellcheck: false, autocapitalize: "off", autocomplete: "off" } as const;

export function FormulaField(): VNode {
  const { potential } = problem.value;
  const own = "formula" in potential ? potential : undefined;
  const { formula = "", variables = ["x", "y"], parameters = {}, definitions = {} } = own ?? {};
  const unknown = own && freeNames(own).find((name) => !Object.hasOwn(parameters, name));
  return (
    <>
      <label class="formula">
        <span>V({variables.join(", ")}) =</span>
        <textarea
          {...AS_TYPED}
          rows={2}
          aria-label="formula"
          aria-invalid={own && mistake.value !== ""}
          aria-describedby="mistake"
          placeholder="or type your own, such as a*x^4 - x^2 + y^2"
          value={formula}
          onInput={({ currentTarget }) => editFormula({ formula: currentTarget.value })}
        />
      </label>
      {Object.entries(definitions).map(([name, text]) => (
        <label key={name} class="formula">
          <span>{name} =</span>
          <input
            {...AS_TYPED}
            value={text}
            onInput={({ currentTarget }) =>
              editFormula({ definitions: { ...definitions, [name]: currentTarget.value } })
            }
          />
        </label>
      ))}
      <div id="mistake" role="alert">
        {mistake.value && <Mistake message={mistake.value} />}
      </div>
      {unknown && mistake.value.includes(`unknown name "${unknown}"`) && (
        <button type="button" onClick={() => editFormula({ parameters: { ...parameters, [unknown]: 1 } })}>
          Give {unknown} a slider
        </button>
      )}
    </>
  );
}

/** The parser's message is a sentence, then the text with a caret on the line below. */
function Mistake({ message }: { message: string }): VNode {
  const [sentence, ...lines] = message.split("\n");
  const start = Math.max(2, (lines.at(-1)?.indexOf("^") ?? 0) - BESIDE_CARET);
  return (
    <div class="mistake">
      {lines.length > 0 && (
        <pre>{lines.map((line) => line.slice(start, start + 2 * BESIDE_CARET)).join("\n")}</pre>
      )}
      {sentence}
    </div>
  );
}
