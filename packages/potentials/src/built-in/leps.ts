import { type BuiltIn, defineBuiltIn, POSITIVE } from "../built-in.ts";
import { buildFromFormula } from "../formula.ts";

const HYDROGEN = 1.00782503;
/** One Å·sqrt(amu/eV), in femtoseconds. */
const TIME_UNIT = 10.180505710774742;

const [DEPTH, RANGE, BOND] = [4.746, 1.942, 0.742];

/** The Coulomb and exchange integrals of one pair of atoms. */
function pair(label: string, distance: string): Record<string, string> {
  const u = `u${label}`;
  return {
    [u]: `exp(-beta*(${distance} - r0))`,
    [`Q${label}`]: `D/(4*(1 + S))*((3 + S)*${u}^2 - (2 + 6*S)*${u})`,
    [`J${label}`]: `D/(4*(1 + S))*((1 + 3*S)*${u}^2 - (6 + 2*S)*${u})`,
  };
}

/** The London–Eyring–Polanyi–Sato surface for three atoms A, B and C on a line. */
export const leps: BuiltIn = defineBuiltIn<Record<"D" | "beta" | "r0" | "S" | "mA" | "mB" | "mC", number>>({
  name: "leps",
  description: "Collinear H + H₂ on the LEPS surface, in the two bond lengths (Å, eV, amu, fs)",
  parameters: {
    D: { default: DEPTH, meaning: "the depth of a bond, in eV", rule: POSITIVE },
    beta: { default: RANGE, meaning: "the Morse range parameter, in 1/Å", rule: POSITIVE, alias: "β" },
    r0: { default: BOND, meaning: "the length of a bond, in Å", rule: POSITIVE },
    S: {
      default: 0.18,
      meaning: "the Sato parameter",
      rule: { wanted: "a number above -1", holds: (value) => value > -1 },
      alias: "sato",
    },
    mA: { default: HYDROGEN, meaning: "the mass of the atom that arrives, in amu", rule: POSITIVE },
    mB: { default: HYDROGEN, meaning: "the mass of the middle atom, in amu", rule: POSITIVE },
    mC: { default: HYDROGEN, meaning: "the mass of the atom that leaves, in amu", rule: POSITIVE },
  },
  build(parameters, identity) {
    // The examples follow the depth and the length scale of the bond.
    const at = (...lengths: number[]): number[] =>
      lengths.map((r) => r + (parameters.r0 - BOND) + (r - BOND) * (RANGE / parameters.beta - 1));
    const depth = parameters.D / DEPTH;
    return buildFromFormula({
      ...identity,
      formula: "QAB + QBC + QAC - sqrt(((JAB - JBC)^2 + (JBC - JAC)^2 + (JAB - JAC)^2)/2)",
      definitions: {
        ...pair("AB", "rAB"),
        ...pair("BC", "rBC"),
        ...pair("AC", "rAB + rBC"),
        mABC: "mA + mB + mC",
      },
      variables: ["rAB", "rBC"],
      parameters,
      // The inverse of [[1/mA + 1/mB, -1/mB], [-1/mB, 1/mB + 1/mC]].
      massFormulas: [
        ["mA*(mB + mC)/mABC", "mA*mC/mABC"],
        ["mA*mC/mABC", "mC*(mA + mB)/mABC"],
      ],
      units: { length: "Å", energy: "eV", time: "fs", mass: "amu", massScale: TIME_UNIT * TIME_UNIT },
      domain: { lower: at(0.5, 0.5), upper: at(3, 3) },
      examples: [
        { name: "over the saddle", from: at(1, 0.86), to: at(0.86, 1), energy: -4 * depth },
        { name: "exchange", from: at(2.5, BOND), to: at(BOND, 2.5), energy: -3.5 * depth },
      ],
    });
  },
});
