import { type BigIntStats, fstatSync, statSync } from "node:fs";

// After a plain `stat` of a pipe or a socket, Node's next `import` follows no symbolic links, and so misses packages.
// A `stat` in big integers keeps its answer elsewhere.

/** What is at a path, if anything. */
export function statusOf(file: string): BigIntStats | undefined {
  return statSync(file, { bigint: true, throwIfNoEntry: false });
}

export function statusOfOpen(descriptor: number): BigIntStats {
  return fstatSync(descriptor, { bigint: true });
}
