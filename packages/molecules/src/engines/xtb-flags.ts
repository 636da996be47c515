import { InvalidInput, nearestName } from "@birkhoff/core";
import type { MolecularSystem } from "../system/system.ts";
import { symbolOf } from "../xyz/elements.ts";
import { quoted } from "../xyz/line.ts";
import type { XtbSettings } from "./settings.ts";

const METHODS = new Map([
  ["2", ["--gfn", "2"]],
  ["1", ["--gfn", "1"]],
  ["0", ["--gfn", "0"]],
  ["ff", ["--gfnff"]],
]);
/** The tightest that xtb takes. */
const ACCURACY = "0.0001";
const HEAVIEST_ELEMENT = 86;
/** The solvents that xtb 6.5.1 has parameters for. */
const GBSA = "acetone acetonitrile benzene ch2cl2 chcl3 cs2 dmf dmso ether hexane methanol thf toluene water";
const ALPB = `${GBSA} aniline benzaldehyde dioxane ethanol ethylacetate furane hexadecane nitromethane octanol phenol woctanol`;
const SOLVENT_ALIASES = new Map([
  ["h2o", "water"],
  ["chloroform", "chcl3"],
  ["dichloromethane", "ch2cl2"],
  ["dcm", "ch2cl2"],
  ["diethylether", "ether"],
  ["furan", "furane"],
  ["nhexane", "hexane"],
  ["tetrahydrofuran", "thf"],
]);

/** The command line for these settings. It refuses those that xtb would ignore or get wrong. */
export function xtbFlags(system: MolecularSystem, settings: XtbSettings): string[] {
  requireSupported(system);
  const { charge, spin } = system;
  const { electronicTemperature, iterations } = settings;
  const method = methodFlags(settings);
  if (method.includes("--gfnff")) requireNoElectrons(system, settings);
  return [
    ...["--acc", ACCURACY, ...method, "--chrg", String(charge), "--uhf", String(spin)],
    ...solventFlags(settings),
    ...(electronicTemperature === undefined ? [] : ["--etemp", String(electronicTemperature)]),
    ...(iterations === undefined ? [] : ["--iterations", String(iterations)]),
  ];
}

function invalid(key: string, message: string): InvalidInput {
  return new InvalidInput(message, ["potential", key]);
}

function requireSupported({ pbc, numbers, charge, spin }: MolecularSystem): void {
  if (pbc.includes(true)) {
    throw invalid(
      "engine",
      'The xtb engine takes no periodic cell. Write pbc="F F F" in the XYZ file, or use the ase or ipi engine.',
    );
  }
  const heavy = numbers.find((number) => number > HEAVIEST_ELEMENT);
  if (heavy)
    throw invalid("engine", `xtb has no parameters for ${symbolOf(heavy)}. Use the ase or ipi engine.`);
  for (const [key, value] of Object.entries({ charge, spin })) {
    if (!Number.isInteger(value)) throw invalid(key, `The ${key} is ${value}, but xtb needs a whole number.`);
  }
}

function methodFlags({ method = "gfn2" }: XtbSettings): string[] {
  const flags = METHODS.get(method.toLowerCase().replace(/gfn|xtb|[\s_-]/g, ""));
  if (flags) return flags;
  throw invalid("method", `xtb has no method ${quoted(method)}. Choose gfn2, gfn1, gfn0 or gfnff.`);
}

function requireNoElectrons(
  { spin }: MolecularSystem,
  { electronicTemperature, iterations }: XtbSettings,
): void {
  const asked = { spin: spin > 1 ? spin : undefined, electronicTemperature, iterations };
  const [key, value] = Object.entries(asked).find(([, given]) => given !== undefined) ?? [];
  if (key) {
    throw invalid(
      key,
      `gfnff is a force field with no electrons, and would ignore the ${key} of ${value}. Choose gfn2 or gfn1, or leave that out.`,
    );
  }
}

function solventFlags({ solvent, solvation }: XtbSettings): string[] {
  if (solvent === undefined) {
    if (solvation) throw invalid("solvation", 'solvation needs a solvent, as in "solvent": "water".');
    return [];
  }
  const model = solvation ?? "alpb";
  const known = (model === "gbsa" ? GBSA : ALPB).split(" ").sort();
  const plain = solvent.toLowerCase().replace(/[\s_-]/g, "");
  const name = SOLVENT_ALIASES.get(plain) ?? plain;
  if (known.includes(name)) return [`--${model}`, name];
  const nearest = nearestName(name, known);
  const hint = nearest ? ` Did you mean "${nearest}"?` : "";
  throw invalid(
    "solvent",
    `xtb's ${model} has no solvent ${quoted(solvent)}.${hint} It has ${known.join(", ")}.`,
  );
}
