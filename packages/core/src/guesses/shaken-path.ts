import { OPTIONS } from "../driver/options.ts";
import type { Random } from "../linear/random.ts";
import { convergeLoosely } from "../newton/converge.ts";
import { Equations } from "../newton/equations.ts";
import { Mesh, type Motion, samplePath } from "../path/path.ts";
import { evenFractions, nodesOf, type Polyline, polylineOf } from "../path/polyline.ts";
import { type Constraint, manyDimensions, type Task } from "../problem/field.ts";
import { shake } from "./shake.ts";
import type { GuessSource } from "./source.ts";

const { shaking: TUNING } = OPTIONS.guesses;

/**
 * Trajectories come in close pairs and clusters, so the best one found is a good place to look for
 * a better. Until there is one, hopping from the nearest miss to a nearer finds what little else does.
 */
export const shakenPath: GuessSource = {
  name: "shaken path",
  method: convergeLoosely,
  async *guesses({ task, random, known, nearMiss }) {
    const hops = manyDimensions(task.field) ? TUNING.hops.many : TUNING.hops.few;
    for (let i = 0; i < (known().length > 0 ? hops / 2 : hops); i++) {
      const [best] = known();
      const miss = nearMiss();
      const disturb = i % 2 === 0 ? rippled : swung;
      if (best) {
        // Less time means less action.
        const nodes = Math.ceil(best.mesh.nodes / 4);
        yield (await disturb(task, best, nodes, random)).stretched(0.65 + 0.45 * random.uniform());
      } else if (miss) {
        // More time leaves more ways to arrive.
        const stretch = Math.exp(0.1 * (random.normal() + 0.3));
        yield (await disturb(task, miss, miss.times.length, random)).stretched(stretch);
      }
    }
  },
};

function rippled({ field }: Task<Constraint>, motion: Motion, nodes: number, random: Random): Polyline {
  const line = polylineOf(motion, field.dimension, evenFractions(Math.ceil(1.5 * nodes)));
  return shake(line, random, TUNING.ripples.size * random.uniform(), TUNING.ripples.waves);
}

/**
 * Adds some of the vibrations that nearly fit the flight time. They are what tells neighbouring
 * trajectories apart, and in many dimensions random ripples hold little of them.
 */
async function swung(
  task: Task<Constraint>,
  motion: Motion,
  nodes: number,
  random: Random,
): Promise<Polyline> {
  const path = await samplePath(task, motion, new Mesh(evenFractions(nodes), 1));
  const equations = new Equations(task, path, path.size());
  if (Number.isFinite(equations.measure(path))) {
    await task.field.completeHessians(path);
    await equations.factor(path, 10 ** random.uniform());
    equations.chooseSoftStep(random, TUNING.swing * random.uniform() * path.size());
    equations.advance(path);
  }
  return polylineOf(nodesOf(path), path.dimension, evenFractions(Math.ceil(1.5 * nodes)));
}
