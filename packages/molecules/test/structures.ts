import { readSystem } from "../src/index.ts";

export const frame = (comment, ...atoms) => `${atoms.length}\n${comment}\n${atoms.join("\n")}\n`;

/** The system of two texts, which messages call a.xyz and b.xyz. */
export const read = (from, to, options = {}) =>
  readSystem(
    { name: "a.xyz", text: from },
    to === undefined ? undefined : { name: "b.xyz", text: to },
    options,
  );

/** Two ends that differ in the last atom's z, with the same comment. `{z}` stands for that coordinate. */
export function readBoth(comment, atoms, options = {}) {
  const [from, to] = ["1.5", "1.75"].map((z) => frame(comment, ...atoms).replace("{z}", z));
  return read(from, to, options);
}
