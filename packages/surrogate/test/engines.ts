/** A cheap potential as an engine that lists the points at which it is asked. `spoil` may change or refuse an answer. */
export function engineOf(potential, { spoil = () => {}, ...rest } = {}) {
  const { dimension: n, name, atoms } = potential;
  const asked = [];
  const evaluateBatch = async (points, values, gradients) => {
    const rows = Array.from(values, (_, i) => points.slice(i * n, (i + 1) * n));
    asked.push(...rows.map((row) => [...row]));
    for (const [i, point] of rows.entries()) {
      const gradient = gradients.subarray(i * n, (i + 1) * n);
      values[i] = potential.value(point);
      potential.gradient(point, gradient);
      await spoil(point, gradient, asked.length);
    }
  };
  return { name, dimension: n, atoms, noise: 1e-9, evaluateBatch, asked, ...rest };
}

/** Atoms of unit mass, held by Morse bonds of length 1 and weakened by their neighbours, as in a metal. */
export function metal(positions, free, periods = []) {
  const shifts = periods.reduce(
    (all, period) => all.flatMap((shift) => [-1, 0, 1].map((k) => shift.map((x, a) => x + k * period[a]))),
    [[0, 0, 0]],
  );
  const value = (q) => {
    const x = [...positions];
    for (const [k, index] of free.entries()) x[index] = q[k];
    let energy = 0;
    for (let i = 0; i < x.length; i += 3) {
      let density = 0;
      for (let j = 0; j < x.length; j += 3) {
        for (const [a, b, c] of i === j ? [] : shifts) {
          const r = Math.hypot(x[j] - x[i] + a, x[j + 1] - x[i + 1] + b, x[j + 2] - x[i + 2] + c);
          energy += Math.exp(-8 * (r - 1)) / 4;
          density += Math.exp(-4 * (r - 1));
        }
      }
      energy -= Math.sqrt(density);
    }
    return energy;
  };
  const numbers = Array.from({ length: positions.length / 3 }, (_, atom) => (atom === 0 ? 79 : 13));
  const gradient = (q, out) => out.set(differences(value, q));
  return {
    name: "metal",
    dimension: free.length,
    value,
    gradient,
    atoms: { numbers, positions, free, periods },
  };
}

export function differences(of, q, step = 1e-5) {
  return Array.from(q, (x, a) => (of(q.with(a, x + step)) - of(q.with(a, x - step))) / (2 * step));
}

/** Where Verlet's rule takes unit masses from the launch state of a trajectory. */
export function landing(potential, { positions, velocities, time }, steps = 2000) {
  const [q, v] = [Float64Array.from(positions[0]), Float64Array.from(velocities[0])];
  const gradient = new Float64Array(q.length);
  const dt = time / steps;
  for (let step = 0; step < steps; step++) {
    q.set(q.map((x, a) => x + (dt / 2) * v[a]));
    potential.gradient(q, gradient);
    v.set(v.map((x, a) => x - dt * gradient[a]));
    q.set(q.map((x, a) => x + (dt / 2) * v[a]));
  }
  return [...q];
}
