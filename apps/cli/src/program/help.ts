/** What `--help` shows after the flags: for the program under "", and for each command under its name. */
const EXAMPLES: Readonly<Record<string, readonly string[]>> = {
  "": ["solve reactant.xyz product.xyz --engine xtb", "solve problem.yaml --out result.html", "solve --help"],
  solve: [
    "solve reactant.xyz product.xyz --engine xtb --out path.xyz",
    'solve a.xyz b.xyz --engine xtb --charge -1 --above-barrier "5 kcal/mol"',
    "solve neb.traj@0 neb.traj@-1 --guess neb.traj --calculator ase.calculators.emt:EMT",
    "solve problem.yaml --count 3 --out result.json",
  ],
  scan: ["scan problem.yaml --energy -30:100:14", "scan a.xyz b.xyz --engine xtb --above-barrier 0.1:1:4"],
  prove: ["prove result.json --out proved.json"],
  report: ["report result.json", "report result.json --out path.xyz --out samples.csv"],
  potentials: ["potentials", "potentials xtb"],
  verify: ["verify ./my-potential.mjs", "verify muller-brown"],
  refine: ["refine problem.yaml --levels 6"],
  explore: ["explore problem.yaml --out page.html"],
  bench: ["bench --out bench"],
};

export function examplesOf(command: string): string {
  const lines = (EXAMPLES[command] ?? []).map((words) => `  birkhoff ${words}`);
  return lines.length > 0 ? `\nExamples:\n${lines.join("\n")}` : "";
}
