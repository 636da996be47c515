import { InvalidInput } from "@birkhoff/core";
import type { Host } from "../problem/open.ts";

function lacking(what: string, fix: string, field: string): () => Promise<never> {
  return () => Promise.reject(new InvalidInput(`${what} need Node. In a browser, ${fix}.`, [field]));
}

export function browserHost(): Host {
  return {
    loadPlugin: lacking("Modules", "import the plugin yourself and give it as the potential", "potential"),
    openMolecule: lacking("XYZ files and force engines", "give from and to as lists of numbers", "from"),
    readGuesses: lacking("Result files", "give the earlier trajectory itself", "guesses"),
  };
}
