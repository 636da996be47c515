import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileStatement, type Statement } from "@birkhoff/molecules/system/electrons";
import { electronicMeaning } from "@birkhoff/molecules/xyz/header";
import { readText } from "../files/text.ts";
import { INPUT_LIMITS } from "../problem/limits.ts";
import type { EnginePotential } from "../problem/problem.ts";

const XTB_FILES = [
  [".CHRG", "charge"],
  [".UHF", "unpaired"],
] as const;

/** What is said of the charge and the spin outside the structures: beside their files, and in the engine's settings. */
export function electronStatements(engine: EnginePotential, structures: readonly string[]): Statement[] {
  const beside = [...new Set(structures.map(dirname))].flatMap((folder) =>
    XTB_FILES.flatMap(([file, meaning]) => {
      const name = join(folder, file);
      if (!existsSync(name)) return [];
      return [fileStatement(meaning, { name, text: readText(name, INPUT_LIMITS.structureBytes) })];
    }),
  );
  // A calculator's own `spin` may be a switch or a multiplicity, so it is left to the calculator.
  const own = "arguments" in engine ? { ...engine.arguments, spin: undefined } : {};
  return [
    ...beside,
    ...settingStatements(engine, ["potential"]),
    ...settingStatements(own, ["potential", "arguments"]),
  ];
}

function settingStatements(settings: object, field: readonly string[]): Statement[] {
  return Object.entries(settings).flatMap(([key, value]) => {
    const meaning = key === "spin" ? "unpaired" : electronicMeaning(key);
    if (!meaning || typeof value !== "number") return [];
    return [{ meaning, value, source: `${key} ${value} in the engine's settings`, field: [...field, key] }];
  });
}
