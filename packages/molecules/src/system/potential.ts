import { InvalidInput, type Potential } from "@birkhoff/core";
import type { Cell } from "@birkhoff/core/problem/cell";
import { cellOf } from "../neighbours/cell.ts";
import { quoted } from "../xyz/line.ts";
import {
  ASE_TIME_UNIT,
  MOLECULAR_UNITS,
  type MolecularSystem,
  periodsOf,
  placeFree,
  surfaceOf,
} from "./system.ts";

/** A potential of all 3N coordinates, in Å and eV, as one of the free coordinates with the atoms' masses. */
export function potentialOnAtoms(system: MolecularSystem, given: Potential): Potential {
  requireFit(system, given);
  requireUnits(given);
  const potential = system.pbc.includes(true) ? inCell(system, given) : given;
  const { free } = system;
  const size = system.from.length;
  const all = Float64Array.from(system.from);
  const allGradient = new Float64Array(size);
  let allHessian: Float64Array | undefined;

  const placed = (q: Float64Array): Float64Array => placeFree(system, q, all);
  const hessianSpace = (): Float64Array => {
    allHessian ??= new Float64Array(size * size);
    return allHessian;
  };
  const takeGradient = (out: Float64Array): void => {
    for (let k = 0; k < free.length; k++) out[k] = allGradient[free[k]];
  };
  const takeHessian = (out: Float64Array): void => {
    const whole = hessianSpace();
    let k = 0;
    for (const row of free) for (const column of free) out[k++] = whole[row * size + column];
  };

  const restricted: Potential = {
    ...surfaceOf(system, given.name),
    value: (q) => potential.value(placed(q)),
    gradient(q, out) {
      potential.gradient(placed(q), allGradient.fill(0));
      takeGradient(out);
    },
  };
  const [hessian, evaluate] = [potential.hessian?.bind(potential), potential.evaluate?.bind(potential)];
  if (hessian) {
    restricted.hessian = (q, out) => {
      hessian(placed(q), hessianSpace().fill(0));
      takeHessian(out);
    };
  }
  if (evaluate) {
    restricted.evaluate = (q, gradient, out) => {
      const value = evaluate(placed(q), allGradient.fill(0), out && hessianSpace().fill(0));
      takeGradient(gradient);
      if (out) takeHessian(out);
      return value;
    };
  }
  return restricted;
}

/** Each unit of a problem on atoms, and the ways to spell it. */
const UNITS = [
  ["energy", /^ev$|^electron ?volts?$/i],
  ["length", /^(å|a|aa|ang|[aå]ngstr(o|ö|oe)ms?)$/i],
  ["mass", /^(amu|u|da|daltons?|g\/mol)$/i],
  ["time", /^(fs|femtoseconds?)$/i],
] as const;

function requireUnits({ name, units = {} }: Potential): void {
  const [key] =
    UNITS.find(([key, spelling]) => !spelling.test(units[key]?.trim() ?? MOLECULAR_UNITS[key] ?? "")) ?? [];
  const rescaled = Math.abs((units.massScale ?? ASE_TIME_UNIT ** 2) / ASE_TIME_UNIT ** 2 - 1) > 1e-3;
  if (!key && !rescaled) return;
  const fault = key ? `units.${key} is ${quoted(units[key] ?? "")}` : `units.massScale is ${units.massScale}`;
  throw new InvalidInput(
    `For ${name}, ${fault}, but with structures the units are eV, Å, amu and fs. Write the potential in those (1 kcal/mol is 0.0433641 eV, 1 hartree 27.211386 eV, and 1 bohr 0.529177 Å), and leave out its units.`,
    ["potential", "units", key ?? "massScale"],
  );
}

function requireFit(system: MolecularSystem, { name, dimension }: Potential): void {
  if (dimension !== system.from.length) {
    throw new InvalidInput(
      `${name} takes ${dimension} coordinates, but the ${system.numbers.length} atoms of the XYZ file have ${system.from.length}. Choose a potential of those atoms, or give from and to as numbers.`,
      ["potential"],
    );
  }
}

function inCell(
  system: MolecularSystem,
  potential: Potential & { inCell?(cell: Cell): Potential },
): Potential {
  const { name } = potential;
  if (!potential.inCell) {
    throw new InvalidInput(
      `The structures have a periodic cell, of which ${name} knows nothing. Write pbc="F F F" in them, use an engine, or give a plugin the method inCell(cell).`,
      ["potential"],
    );
  }
  const periodic = potential.inCell(cellOf(periodsOf(system)));
  if (typeof periodic?.value === "function" && typeof periodic.gradient === "function") return periodic;
  throw new InvalidInput(`inCell of ${name} must return a potential: { value(q), gradient(q, out) }.`, [
    "potential",
  ]);
}
