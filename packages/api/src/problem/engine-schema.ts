import * as z from "zod/mini";
import { keyed, list, numeric, word } from "./lenient.ts";
import { optional, positive, term, text, whole } from "./values.ts";

const TIMEOUT = optional(positive, "Seconds that one force call may take.");
const NOISE = optional(positive, "The error in one component of a force, in eV/Å.");
const CONNECT_TIMEOUT = optional(positive, "Seconds to wait for a client.");

/** The forms of a `potential` that names an engine. Building a schema takes time, so these wait to be used. */
export const ENGINES = {
  ase: z.lazy(() =>
    keyed({
      engine: word(["ase"]),
      calculator: text,
      arguments: optional(z.record(text, z.unknown()), "Keyword arguments of the calculator."),
      timeout: TIMEOUT,
      connectTimeout: CONNECT_TIMEOUT,
      noise: NOISE,
    }),
  ),
  xtb: z.lazy(() =>
    keyed({
      engine: word(["xtb"]),
      method: optional(term, "gfn2 (the default), gfn1, gfn0 or gfnff."),
      charge: z.optional(numeric(z.int())),
      spin: optional(whole(0), "The number of unpaired electrons."),
      timeout: TIMEOUT,
      noise: NOISE,
    }),
  ),
  ipi: z.lazy(() =>
    keyed({
      engine: word(["ipi"]),
      command: optional(z.union([text, list(term)]), "Starts one client. Without it, you start them."),
      socket: optional(term, "The name of a Unix socket."),
      port: z.optional(whole(0, 65_535)),
      host: optional(text, "The address to listen on, where loopback will not do."),
      timeout: TIMEOUT,
      connectTimeout: CONNECT_TIMEOUT,
      noise: NOISE,
    }),
  ),
} as const;
