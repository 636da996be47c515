import * as z from "zod/mini";
import { ENGINES } from "./engine-schema.ts";
import { POTENTIALS, problemSchema } from "./schema.ts";

/** The standard form of a problem file, for editors. The reader forgives more than this does. */
export function jsonSchema(): object {
  const potential = z.union([...Object.values(POTENTIALS), ...Object.values(ENGINES), z.string()]);
  return {
    title: "birkhoff problem",
    ...z.toJSONSchema(problemSchema(potential, true), { target: "draft-7" }),
  };
}

export interface EngineRecord {
  readonly name: string;
  readonly description: string;
  /** Its keys in a problem file, each with its meaning. */
  readonly keys: Readonly<Record<string, string>>;
}

const ENGINE_DESCRIPTIONS: Readonly<Record<keyof typeof ENGINES, string>> = {
  ase: "Any ASE calculator, for molecules and periodic cells",
  xtb: "The xtb program's tight-binding methods, for molecules",
  ipi: "Any program that speaks i-PI's socket protocol, such as LAMMPS",
};

export function engineRecords(): EngineRecord[] {
  return Object.entries(ENGINE_DESCRIPTIONS).map(([name, description]) => {
    const { engine: _, ...keys } = z.toJSONSchema(ENGINES[name as keyof typeof ENGINES]).properties ?? {};
    const meanings = Object.entries(keys).map(([key, value]) => [
      key,
      (value as { description?: string }).description ?? "",
    ]);
    return { name, description, keys: Object.fromEntries(meanings) };
  });
}
