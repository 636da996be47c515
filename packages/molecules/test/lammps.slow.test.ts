import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readSystem } from "../src/index.ts";
import { engineFor, scratchFolder } from "./engines.ts";
import { lacks } from "./programs.ts";

const input = (boundary) => `units metal
boundary ${boundary}
atom_modify map array
region cell prism 0 10 0 9 0 20 3 0 0
create_box 1 cell
create_atoms 1 single 1 1 1
create_atoms 1 single 4 4 4
mass 1 40
pair_style lj/cut 4.4
pair_coeff 1 1 1 2
fix 1 all ipi \${socket} 1 unix
run 100000000
`;

/**
 * Two atoms high in a slanted cell, which meet only across its b edge. `turn` takes each vector to the file's
 * frame. Gives LAMMPS's answer, and that of the closed form.
 */
async function pair(turn, pbc, settings = {}) {
  const directory = scratchFolder();
  writeFileSync(join(directory, "input"), input(pbc.replaceAll("T", "p").replaceAll("F", "f")));
  const cell = [
    [10, 0, 0],
    [3, 9, 0],
    [0, 0, 20],
  ]
    .flatMap(turn)
    .join(" ");
  const frame = (x) =>
    `2\nLattice="${cell}" pbc="${pbc}"\nAr ${turn([x, 1, 15]).join(" ")}\nAr ${turn([5, 8, 16]).join(" ")}\n`;
  const system = readSystem({ name: "a.xyz", text: frame(1) + frame(1.5) });
  const command = "lmp -log none -in input -var socket {socket}";
  const [answer] = await engineFor(system, { engine: "ipi", command, ...settings }, { directory }).ask(
    system.from,
  );
  // The second atom's image lies at (1, -2, 1) from the first. LAMMPS's constants have six digits.
  const sixth = (4 / 6) ** 3;
  const slope = turn([1, -2, 1]).map((x) => (x * 4 * (6 * sixth - 12 * sixth ** 2)) / 6);
  const gradient = [...slope.map((x) => -x), ...slope].map((x) => expect.closeTo(x, 4));
  return [answer, { energy: expect.closeTo(4 * (sixth ** 2 - sixth), 4), gradient }];
}

describe.skipIf(lacks("lmp"))("with LAMMPS", () => {
  test.each([
    ["a turned cell", ([x, y, z]) => [0.6 * x - 0.8 * y, z, -0.8 * x - 0.6 * y], "T T T"],
    ["a slab", (vector) => vector, "T T F"],
  ])("%s gives the energy and forces of the closed form", async (_, turn, pbc) => {
    const [answer, expected] = await pair(turn, pbc);
    expect(answer).toEqual(expected);
  });

  test("atoms that fall outside the box of a LAMMPS that we cannot recognise are noticed", async () => {
    const command = 'l"m"p -log none -in input -var socket {socket}';
    await expect(pair((vector) => vector, "T T F", { command })).rejects.toThrow(/atom 1.*"centre": true/);
  });
});
