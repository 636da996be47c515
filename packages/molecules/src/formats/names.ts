/** A format of structure files other than XYZ. */
export interface Format {
  /** As its users call it. */
  readonly title: string;
  /** As ASE calls it, where ASE cannot tell from the file's name. */
  readonly ase?: string;
}

const BY_NAME: readonly (readonly [RegExp, Format])[] = [
  [/\.cif$/i, { title: "a CIF file", ase: "cif" }],
  [/\.(pdb|ent)$/i, { title: "a PDB file", ase: "proteindatabank" }],
  [/\.traj$/i, { title: "an ASE trajectory", ase: "traj" }],
  [/\.(sdf|mol)$/i, { title: "an SDF or MOL file", ase: "mol" }],
  [/\.(gjf|com)$/i, { title: "a Gaussian input", ase: "gaussian-in" }],
  [/\.con$/i, { title: "an EON con file", ase: "eon" }],
  [/^coord$|\.(coord|tmol)$/i, { title: "a Turbomole coord file", ase: "turbomole" }],
  [/^geometry.*\.in(\.next_step)?$/i, { title: "an FHI-aims geometry.in", ase: "aims" }],
  [/^data\.|\.(data|lmp|lammps)$/i, { title: "a LAMMPS data file", ase: "lammps-data" }],
  [/^dump\.|\.(dump|lammpstrj)$/i, { title: "a LAMMPS dump", ase: "lammps-dump-text" }],
  [/POSCAR|CONTCAR|\.(vasp|poscar)$/i, { title: "a VASP POSCAR", ase: "vasp" }],
  [
    /XDATCAR|OUTCAR|vasprun|\.(gen|gro|xsf|cell|cube|pwi|pwo|db|res|cfg|mol2)$/i,
    { title: "not an XYZ file" },
  ],
];

/** What a file's name, without its folder, says of its format. */
export function formatByName(name: string): Format | "xyz" | undefined {
  if (/\.(ext|all)?xyz$/i.test(name)) return "xyz";
  if (/\.(json[c5]?|ya?ml)$/i.test(name)) return undefined;
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}

/** For a file whose name tells nothing: a sign of each format, and a name that it might have had. */
const BY_CONTENT: readonly (readonly [RegExp, string])[] = [
  [/^.*\n *[-\d.]+ *\n( *[-\d.e]+ +[-\d.e]+ +[-\d.e]+ *\n){3}/i, "POSCAR"],
  [/^_cell_length_a/m, ".cif"],
  [/^(ATOM {2}|HETATM)[ \d]{5} /m, ".pdb"],
  [/^ITEM: TIMESTEP/, ".dump"],
  [/ xlo xhi/, ".data"],
  [/^\$coord/m, "coord"],
];

/** What the start of a file's text says of its format. */
export function formatByContent(text: string): Format | "xyz" | undefined {
  const start = text.slice(0, 4000);
  const name = BY_CONTENT.find(([sign]) => sign.test(start))?.[1];
  if (name) return formatByName(name);
  return start.trim() === "" || /^\s*\+?\d+(\s+atoms?\b|[ \t]*([#!\n]|$))/i.test(start) ? "xyz" : undefined;
}
