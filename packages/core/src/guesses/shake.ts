import type { Random } from "../linear/random.ts";
import type { Polyline } from "../path/polyline.ts";

/** Adds random sine waves of up to `waves` half periods, of about `amplitude` in all, leaving the ends alone. */
export function shake(line: Polyline, random: Random, amplitude: number, waves: number): Polyline {
  const { times, points, dimension: n } = line;
  for (let wave = 1; wave <= waves; wave++) {
    const direction = random.direction(n);
    const size = (amplitude * random.normal()) / Math.sqrt(waves);
    for (let i = 1; i < times.length - 1; i++) {
      const swing = size * Math.sin((Math.PI * wave * times[i]) / line.time);
      for (let a = 0; a < n; a++) points[i * n + a] += swing * direction[a];
    }
  }
  return line;
}
