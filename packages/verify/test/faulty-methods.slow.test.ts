import { embed, Shortening } from "@birkhoff/core/lattice";
import { expect, test } from "vitest";
import { levelsConverge } from "../src/method/convergence.ts";
import { holderEstimates } from "../src/method/holder.ts";
import { endsInDN, movesShorten, staysInD2N, staysInP2N } from "../src/method/invariants.ts";
import { PAPER_METHOD } from "../src/method/method.ts";
import { stringShortens } from "../src/method/string.ts";
import { Subject } from "../src/subject.ts";
import { bare, doubleWell } from "./plugins.ts";

/** Judges each move as if the kinetic energy were greater, and so the metric flatter. */
const flatter = (factor) => ({
  shortening(metric, polygon, observer) {
    const kinetic = metric.energy - metric.probe.value(metric.frame.centre);
    return new Shortening({ ...metric, energy: metric.energy + (factor - 1) * kinetic }, polygon, observer);
  },
});

/** Moves the first node outward, whatever that does to the length. */
const outward = {
  shortening: (_, polygon, observer) => ({
    sweep() {
      const first = polygon.frame.normals.length;
      const sign = Math.sign(polygon.offsets[first]) || 1;
      polygon.offsets[first] += sign;
      observer.onMove?.(polygon, { node: 1, axis: 0, sign });
      observer.onSweep?.(polygon, 1);
      return 1;
    },
  }),
};

const endless = { shortening: () => ({ sweep: () => 1 }) };
const idle = { shortening: () => ({ sweep: () => 0 }) };

/** Puts each new node level with its left neighbour, and not at the midpoint. */
const stepped = {
  embed(coarse) {
    const fine = embed(coarse);
    const axes = fine.frame.normals.length;
    for (let node = 1; node < fine.segments; node += 2) {
      fine.offsets.copyWithin(node * axes, (node - 1) * axes, node * axes);
    }
    return fine;
  },
};

const understated = (key, factor) => ({
  constants: (derived) => ({ ...derived, [key]: { ...derived[key], value: derived[key].value * factor } }),
});

const backward = { strings: async (problem) => (await PAPER_METHOD.strings(problem)).reverse() };

test.each([
  ["an acceptance rule that slights the metric", flatter(1.2), movesShorten, /lengthened/],
  ["the same, by the moves that it leaves", flatter(1.2), endsInDN, /would still shorten/],
  ["the same, by the curve that it reaches", flatter(1.2), levelsConverge, /from the trajectory/],
  ["an outward move, by the curvature", outward, staysInD2N, /second difference quotient/],
  ["an outward move, by the region", outward, staysInP2N, /past its bound/],
  ["a level that never ends", endless, endsInDN, /goes on after/],
  ["a method that never moves", idle, movesShorten, /made no moves/],
  ["a wrong embedding", stepped, staysInD2N, /embedding/],
  ["an understated N, by the polygons", understated("curvatureBound", 0.02), endsInDN, /past its bound/],
  ["an N understated by a fifth", understated("curvatureBound", 0.8), holderEstimates, /constant N/],
  ["an H understated by half", understated("holderConstant", 0.5), holderEstimates, /constant H/],
  ["an understated estimate of H", understated("holderConstant", 0.2), holderEstimates, /constant H/, bare],
  ["a string that lengthens", backward, stringShortens, /lengthened the string/],
])(
  "the harness catches %s",
  async (_, fault, property, message, plugin = doubleWell) => {
    const check = property(new Subject(plugin), { ...PAPER_METHOD, ...fault });
    expect(await check.run(1, Infinity)).toMatchObject({
      status: "failed",
      message: expect.stringMatching(message),
    });
  },
  120_000,
);
