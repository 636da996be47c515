import { describe, expect, test } from "vitest";
import { inner, lengthOf, plus } from "../../src/linear/arrays.ts";
import { matrix } from "../../src/linear/dense.ts";
import { lanczos } from "../../src/linear/lanczos.ts";
import { minimiseByLbfgs } from "../../src/linear/lbfgs.ts";
import { denseHessian } from "../../src/problem/hessian.ts";
import { CollocationStepper } from "../../src/shooting/collocation-step.ts";
import { HingeLoss } from "../../src/shooting/hinge.ts";
import { flyLeg, Variations } from "../../src/shooting/verlet.ts";

const vector = (...parts) => Float64Array.from(parts);
const near = (parts, digits) => [...parts].map((x) => expect.closeTo(x, digits));

describe("Lanczos's method, on a chain of springs", () => {
  const n = 12;
  const chain = (v) => v.map((x, i) => 2 * x - (v[i - 1] ?? 0) - (v[i + 1] ?? 0));
  const angles = Array.from({ length: n }, (_, k) => ((k + 1) * Math.PI) / (n + 1));
  const values = angles.map((angle) => 2 - 2 * Math.cos(angle));
  const modes = angles.map((angle) =>
    Float64Array.from(angles, (_, i) => Math.sqrt(2 / (n + 1)) * Math.sin((i + 1) * angle)),
  );
  const first = new Float64Array(n).fill(1, 0, 1);

  test("gives every mode, with its share of the start", () => {
    const pairs = lanczos(chain, first, n);
    expect(pairs.map(({ value }) => value)).toEqual(near(values, 10));
    for (const [k, pair] of pairs.entries()) {
      expect(pair.weight).toBeCloseTo(modes[k][0] ** 2, 10);
      expect(Math.abs(inner(pair.vector(), modes[k]))).toBeCloseTo(1, 10);
    }
  });

  test("leaves out the modes that are excluded", () => {
    const pairs = lanczos(chain, first, n, modes.slice(0, 2));
    expect(pairs.map(({ value }) => value)).toEqual(near(values.slice(2), 10));
  });
});

describe("L-BFGS", () => {
  const rosenbrock = (point) => {
    const [x, y] = point;
    const gradient = vector(-2 * (1 - x) - 400 * x * (y - x * x), 200 * (y - x * x));
    return { point, value: (1 - x) ** 2 + 100 * (y - x * x) ** 2, gradient };
  };
  const start = vector(-1.2, 1);
  const descent = { steps: 200, radius: 10, tolerance: 1e-9, size: lengthOf };

  test("follows Rosenbrock's valley to its minimum", () => {
    expect([...minimiseByLbfgs(rosenbrock, start, descent).point]).toEqual(near([1, 1], 7));
  });

  test("stops at its radius", () => {
    const { point, value } = minimiseByLbfgs(rosenbrock, start, { ...descent, radius: 0.5 });
    expect(Math.abs(lengthOf(plus(point, -1, start)) - 0.5)).toBeLessThan(0.05);
    expect(value).toBeLessThan(rosenbrock(start).value);
  });

  test("steps back from where the function is undefined", () => {
    const fenced = (point) => ({
      point,
      value: point[0] - Math.log(point[0]),
      gradient: vector(1 - 1 / point[0]),
    });
    expect(minimiseByLbfgs(fenced, vector(5), { ...descent, radius: 100 }).point[0]).toBeCloseTo(1, 7);
  });
});

// x'' = 2x³ − 2x has the solution tanh t.
test.each([2, 3, 4])("collocation of degree %i has twice that order", (degree) => {
  const forcing = (point) => ({ point, value: 0, gradient: point.map((x) => 2 * x - 2 * x ** 3) });
  const stepper = new CollocationStepper(degree, 0);
  const [coarse, fine] = [6, 12].map((steps) => {
    let [at, velocity] = [forcing(vector(0)), vector(1)];
    for (let k = 0; k < steps; k++) {
      const element = stepper.step(forcing, at, velocity, (1.5 * k) / steps, 1.5 / steps);
      [at, velocity] = [element.nodes.at(-1), element.velocity];
    }
    return Math.hypot(at.point[0] - Math.tanh(1.5), velocity[0] - Math.cosh(1.5) ** -2);
  });
  expect(Math.log2(coarse / fine)).toBeCloseTo(2 * degree, 0);
});

describe.each([0.1, -0.1])("the linearised flow of Hénon and Heiles, in steps of %s", (step) => {
  const dynamics = {
    dimension: 2,
    at: (point) => {
      const [x, y] = point;
      return { point, value: 0, gradient: vector(x + 2 * x * y, y + x * x - y * y) };
    },
    hessianAt: ({ point: [x, y] }) => denseHessian(vector(1 + 2 * y, 2 * x, 2 * x, 1 - 2 * y), 2),
  };
  const fly = (state) =>
    flyLeg(dynamics, { position: state.slice(0, 2), velocity: state.slice(2) }, step, 30);
  const launch = vector(0.1, -0.2, 0.3, 0.15);
  const variations = new Variations(dynamics, fly(launch), 1);
  const differenced = (change) => {
    const [ahead, behind] = [1e-6, -1e-6].map((h) => fly(plus(launch, h, change)).nodes.at(-1).point);
    return plus(ahead, -1, behind).map((x) => x / 2e-6);
  };

  test("is the difference of two flights", () => {
    const change = vector(0.3, -0.7, 0.5, 0.2);
    const positions = matrix(1, 2, change.slice(0, 2));
    variations.carry(positions, matrix(1, 2, change.slice(2)));
    expect([...positions.data]).toEqual(near(differenced(change), 7));
  });

  test("has an adjoint that gives the gradient by the launch", () => {
    const pull = vector(0.6, -1.1);
    const gradient = launch.map((_, a) => inner(pull, differenced(new Float64Array(4).fill(1, a, a + 1))));
    expect(variations.pullBack(pull).flatMap((part) => [...part])).toEqual(near(gradient, 7));
  });
});

describe("the hinge loss", () => {
  const loss = new HingeLoss(Int32Array.of(0, 0, 1, 1), 1);
  const misses = vector(3, 4, 0.3, -0.4);

  test("counts only what lies beyond the threshold, body by body", () => {
    expect(loss.of(misses)).toBe(16);
    expect([...loss.pull(misses)]).toEqual(near([2.4, 3.2, 0, 0], 12));
  });

  test("is least where the pull balances the damping", () => {
    // A move of z toward the target leaves (4 − z)² + z² / 3, which is least at z = 3.
    const effects = matrix(2, 4, vector(1, 0, 0, 0, 0, 1, 0, 0));
    const least = loss.minimise(misses, effects, vector(1 / 3, 1 / 3));
    expect([...least.weights]).toEqual(near([-1.8, -2.4], 6));
    expect([...least.misses]).toEqual(near([1.2, 1.6, 0.3, -0.4], 6));
  });

  test("shares a miss between two bodies that move together", () => {
    const { misses: left } = loss.minimise(
      vector(6, 0, 0, 0),
      matrix(1, 4, vector(1, 0, 1, 0)),
      vector(1e-9),
    );
    expect([...left]).toEqual(near([3, 0, -3, 0], 6));
  });
});
