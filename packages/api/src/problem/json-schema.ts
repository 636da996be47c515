import * as z from "zod/mini";
import { ENGINES } from "./engine-schema.ts";
import { POTENTIALS, problemSchema } from "./schema.ts";

/** The standard form of a problem file, for editors. The reader forgives more than this does. */
export function jsonSchema(): object {
  const potential = z.union([...Object.values(POTENTIALS), ...Object.values(ENGINES), z.string()]);
  return { title: "birkhoff problem", ...z.toJSONSchema(problemSchema(potential), { target: "draft-7" }) };
}
