/** A seeded stream of random numbers (Tommy Ettinger's Mulberry32), the same on every machine. */
export class Random {
  private state: number;

  /** Streams with one seed and different `stream` numbers are unrelated. */
  constructor(seed: number, stream = 0) {
    this.state = (Math.imul(seed | 0, 0x9e3779b1) ^ Math.imul(stream + 1, 0x85ebca6b)) | 0;
  }

  /** Uniform in [0, 1). */
  uniform(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  /** Standard normal, by the Box–Muller transform. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  /** A unit vector, uniform over directions. */
  direction(dimension: number): Float64Array {
    const vector = new Float64Array(dimension).map(() => this.normal());
    const length = Math.hypot(...vector);
    return vector.map((component) => component / length);
  }
}
