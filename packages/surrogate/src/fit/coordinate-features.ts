import type { Features } from "./features.ts";

/** For a surface of which nothing is known: the descriptors are the coordinates, each times its rate. */
export function coordinateFeatures(rates: readonly number[]): Features {
  const n = rates.length;
  const here = new Float64Array(n);
  return {
    dimension: n,
    rates,
    observed: Int32Array.from(rates.keys()),
    slots: new Int32Array(6 * n).map((_, e) => (e % 6 === 0 ? e / 6 : n)),
    components: [{ descriptors: [...rates.keys()], variance: 1, length: 1 }],
    rigidMotions: 0,
    cost: 0,
    termsFor: () => [],
    place: (point) => here.set(point),
    measure(out) {
      for (let a = 0; a < n; a++) out[a] = rates[a] * here[a];
      return out;
    },
    differentiate(out) {
      for (let a = 0; a < n; a++) out[6 * a] = rates[a];
      return out;
    },
    collect(slopes, bends, gradient, hessian) {
      hessian?.fill(0);
      for (let a = 0; a < n; a++) {
        gradient[a] = rates[a] * slopes[a];
        if (hessian) hessian[a * n + a] = rates[a] * rates[a] * bends[a];
      }
    },
  };
}
