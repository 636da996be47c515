import { basename } from "node:path";
import { fileStatement, type Statement } from "@birkhoff/molecules/system/electrons";
import { electronicMeaning } from "@birkhoff/molecules/xyz/electronic-keys";
import { XTB_FILES } from "../files/paths.ts";
import { readText } from "../files/text.ts";
import { INPUT_LIMITS } from "../problem/limits.ts";
import type { EnginePotential } from "../problem/problem.ts";

/** What is said of the charge and the spin outside the structures: in xtb's files, and in the engine's settings. */
export function electronStatements(engine: EnginePotential, files: readonly string[]): Statement[] {
  const inFiles = files.map((name) =>
    fileStatement(XTB_FILES[basename(name) as keyof typeof XTB_FILES], {
      name,
      text: readText(name, INPUT_LIMITS.structureBytes),
    }),
  );
  const own = "arguments" in engine ? (engine.arguments ?? {}) : {};
  return [
    ...inFiles,
    // Our `spin` is always the number of unpaired electrons. A calculator's may be the multiplicity.
    ...settingStatements(engine, ["potential"], "the flags or the engine's settings").map((statement) =>
      statement.meaning === "spin" ? { ...statement, meaning: "unpaired" as const } : statement,
    ),
    ...settingStatements(own, ["potential", "arguments"], "the calculator's arguments"),
  ];
}

function settingStatements(settings: object, field: readonly string[], where: string): Statement[] {
  return Object.entries(settings).flatMap(([key, value]) => {
    const meaning = electronicMeaning(key);
    if (!meaning || typeof value !== "number") return [];
    return [{ meaning, value, source: `${key} ${value} in ${where}`, field: [...field, key] }];
  });
}
