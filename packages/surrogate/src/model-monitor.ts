import { Monitor } from "@birkhoff/core/driver/monitor";

class Exhausted extends Error {}

/** The monitor over work on the model. A poor model can be endlessly rough, so each job on it has an allowance. */
export class ModelMonitor extends Monitor {
  private limit = Infinity;

  override spend(work: number): void | Promise<void> {
    if (this.work + work > this.limit) {
      this.work += work;
      throw new Exhausted();
    }
    return super.spend(work);
  }

  /** What `job` returns, or nothing if it takes more than `work`. */
  async within<T>(work: number, job: () => Promise<T>): Promise<T | undefined> {
    const outer = this.limit;
    this.limit = Math.min(outer, this.work + work);
    try {
      return await job();
    } catch (thrown) {
      if (thrown instanceof Exhausted && this.work <= outer) return undefined;
      throw thrown;
    } finally {
      this.limit = outer;
    }
  }
}
