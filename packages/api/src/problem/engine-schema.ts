import * as z from "zod/mini";
import { flag, keyed, list, word } from "./lenient.ts";
import { notNegative, number, optional, positive, term, text, whole } from "./values.ts";

const COMMON = {
  charge: optional(number, "The total charge."),
  spin: optional(notNegative, "The number of unpaired electrons."),
  timeout: optional(positive, "Seconds that one force call may take."),
  noise: optional(positive, "The error in one component of a force, in eV/Å."),
  energyNoise: optional(positive, "The error in an energy, in eV."),
};
const CONNECT_TIMEOUT = optional(positive, "Seconds to wait for a client.");

/** The forms of a `potential` that names an engine. Building a schema takes time, so these wait to be used. */
export const ENGINES = {
  ase: z.lazy(() =>
    keyed({
      engine: word(["ase"]),
      calculator: z.string().register(z.globalRegistry, {
        description: "module:Class, or a function that returns a calculator.",
      }),
      arguments: optional(z.record(text, z.unknown()), "Keyword arguments of the calculator."),
      ...COMMON,
      connectTimeout: CONNECT_TIMEOUT,
    }),
  ),
  xtb: z.lazy(() =>
    keyed({
      engine: word(["xtb"]),
      method: optional(term, "gfn2 (the default), gfn1, gfn0 or gfnff."),
      solvent: optional(text, "An implicit solvent, such as water, thf or toluene."),
      solvation: optional(word(["alpb", "gbsa"]), "The model of the solvent: alpb (the default) or gbsa."),
      electronicTemperature: optional(positive, "In kelvin. 300 by default; more helps an SCF to converge."),
      iterations: optional(whole(1, 100_000), "The most iterations of one SCF. 250 by default."),
      ...COMMON,
    }),
  ),
  ipi: z.lazy(() =>
    keyed({
      engine: word(["ipi"]),
      command: optional(z.union([text, list(term)]), "Starts one client. Without it, you start them."),
      socket: optional(term, "The name of a Unix socket."),
      port: optional(whole(0, 65_535), "The port to listen on. 31415 by default."),
      host: optional(text, "The address to listen on, where loopback will not do."),
      centre: optional(flag, "Move the atoms into a box centred on the origin, as LAMMPS needs."),
      ...COMMON,
      connectTimeout: CONNECT_TIMEOUT,
    }),
  ),
} as const;
