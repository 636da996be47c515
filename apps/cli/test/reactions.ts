// Both ends of each reaction are minima of GFN2-xTB. The barriers, in eV, are from ASE's climbing-image NEB
// and, for HCN, from a root of the gradient by SciPy.

export const xyz = (...frames) =>
  frames.map((atoms) => `${atoms.length}\n\n${atoms.map((atom) => atom.join(" ")).join("\n")}\n`).join("");

export const CYANIDE = {
  barrier: 3.1754,
  ends: [
    [
      ["H", -1.05849, 0, 0],
      ["C", 0, 0, 0],
      ["N", 1.13764, 0, 0],
    ],
    [
      ["H", 2.15601, 0, 0],
      ["C", 0, 0, 0],
      ["N", 1.15843, 0, 0],
    ],
  ],
};

const pyramid = (z) => [
  ["N", 0, 0, z],
  ["H", 0.94389, 0, 0],
  ["H", -0.47194, 0.81743, 0],
  ["H", -0.47194, -0.81743, 0],
];

export const AMMONIA = { barrier: 0.265, ends: [pyramid(0.36685), pyramid(-0.36685)] };

/** The hydroxyl group of formic acid turns from syn to anti. It may pass either side of the plane. */
export const FORMIC_ACID = {
  barrier: 0.6447,
  ends: [
    [
      ["C", -0.00392, 0.01208, 0],
      ["O", 1.31829, 0.00421, 0],
      ["O", -0.69213, 0.98619, 0],
      ["H", -0.37808, -1.023, 0],
      ["H", 1.67035, 0.91095, 0],
    ],
    [
      ["C", -0.04892, 0.19472, 0],
      ["O", 1.18182, 0.70965, 0],
      ["O", -1.03505, 0.85488, 0],
      ["H", -0.06729, -0.91622, 0],
      ["H", 1.88396, 0.04741, 0],
    ],
  ],
  saddle: [
    ["C", -0.04, 0.1, -0.05],
    ["O", 1.25, 0.31, -0.4],
    ["O", -0.89, 0.92, -0.11],
    ["H", -0.23, -0.96, 0.23],
    ["H", 1.82, 0.52, 0.34],
  ],
};

/** A methyl radical takes a hydrogen from methane. */
export const ABSTRACTION = {
  barrier: 0.0576,
  spin: 1,
  ends: [
    [
      ["C", 0, 0, -1.5565],
      ["C", 0, 0, 1.3524],
      ["H", 0, 0, -0.4369],
      ["H", 1.0237, 0, -1.9075],
      ["H", -0.5118, 0.8865, -1.9075],
      ["H", -0.5118, -0.8865, -1.9075],
      ["H", 0.5287, 0.9158, 1.5245],
      ["H", -1.0574, 0, 1.5245],
      ["H", 0.5287, -0.9158, 1.5245],
    ],
    [
      ["C", 0, 0, -1.7502],
      ["C", 0, 0, 1.1588],
      ["H", 0, 0, 0.0392],
      ["H", 1.0574, 0, -1.9223],
      ["H", -0.5287, 0.9158, -1.9223],
      ["H", -0.5287, -0.9158, -1.9223],
      ["H", 0.5118, 0.8865, 1.5097],
      ["H", -1.0237, 0, 1.5097],
      ["H", 0.5118, -0.8865, 1.5097],
    ],
  ],
};
