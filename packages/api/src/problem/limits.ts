import { SOLVER_LIMITS } from "@birkhoff/core";

export const MEGABYTE = 2 ** 20;

/** What the readers accept. Each is well above what users bring, and is refused before any work. */
export const INPUT_LIMITS = {
  problemBytes: 8 * MEGABYTE,
  yamlCharacters: 1_000_000,
  structureBytes: 16 * MEGABYTE,
  resultBytes: 256 * MEGABYTE,
  nesting: 32,
  listLength: SOLVER_LIMITS.nodes,
  jsonValues: 500_000,
  jsonKeys: 50_000,
  valueCharacters: 1_000_000,
  yamlTokens: 50_000,
  yamlAliases: 100,
  jobs: 256,
} as const;
