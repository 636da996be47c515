/** Polynomials of one degree on [0, 1], held by their values at the Gauss–Lobatto points. */
export interface LobattoRule {
  readonly degree: number;
  readonly points: Float64Array;
  /** They sum to 1. */
  readonly weights: Float64Array;
  /** `∫ lᵢ' lⱼ'` for the Lagrange polynomials `l`, row by row. */
  readonly stiffness: Float64Array;
  /** Row `k` takes values at the points to the coefficient of the Legendre polynomial `Pₖ`. */
  readonly toLegendre: Float64Array;
}

const NEWTON_STEPS = 20;
const rules = new Map<number, LobattoRule>();

/** Fills `out` with `P₀(ξ), P₁(ξ), …` by Bonnet's recurrence, for `ξ` in [-1, 1]. */
export function legendre(xi: number, out: Float64Array): void {
  out[0] = 1;
  out[1] = xi;
  for (let k = 1; k + 1 < out.length; k++)
    out[k + 1] = ((2 * k + 1) * xi * out[k] - k * out[k - 1]) / (k + 1);
}

export function lobattoRule(degree: number): LobattoRule {
  const rule = rules.get(degree) ?? buildRule(degree);
  rules.set(degree, rule);
  return rule;
}

/** Formulas from Canuto, Hussaini, Quarteroni and Zang, Spectral Methods (2006), section 2.3. */
function buildRule(degree: number): LobattoRule {
  const count = degree + 1;
  const tables = Array.from({ length: count }, (_, j) => legendreAtPoint(degree, j));
  const points = Float64Array.from(tables, (table) => (table[1] + 1) / 2);
  const weights = Float64Array.from(tables, (table) => 1 / (degree * count * table[degree] ** 2));
  const slope = (at: number, of: number): number => {
    if (at !== of) return tables[at][degree] / tables[of][degree] / (points[at] - points[of]);
    return at % degree === 0 ? ((at === 0 ? -1 : 1) * degree * count) / 2 : 0;
  };
  const stiffness = new Float64Array(count * count);
  const toLegendre = new Float64Array(count * count);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < count; j++) {
      for (let k = 0; k < count; k++) stiffness[i * count + j] += weights[k] * slope(k, i) * slope(k, j);
      toLegendre[i * count + j] = (i === degree ? degree : 2 * i + 1) * weights[j] * tables[j][i];
    }
  }
  return { degree, points, weights, stiffness, toLegendre };
}

/** The Legendre polynomials at Lobatto point `j`, found by Newton's method from Chebyshev's. */
function legendreAtPoint(degree: number, j: number): Float64Array {
  const table = new Float64Array(degree + 1);
  let xi = -Math.cos((Math.PI * j) / degree);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    legendre(xi, table);
    xi -= (xi * table[degree] - table[degree - 1]) / ((degree + 1) * table[degree]);
  }
  return table;
}

/** The weight of node `j` in the polynomial through `abscissas`, at `x`. */
export function lagrange(abscissas: ArrayLike<number>, j: number, x: number): number {
  let weight = 1;
  for (let k = 0; k < abscissas.length; k++)
    if (k !== j) weight *= (x - abscissas[k]) / (abscissas[j] - abscissas[k]);
  return weight;
}
