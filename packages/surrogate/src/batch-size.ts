/** A batch is lost whole when a run is killed, so it is kept to about this many milliseconds. */
const LONGEST_BATCH = 2000;
const RECOVERY = 0.25;

/** Batches grow for as long as they are short, or take no longer than one call because copies share them. */
export class BatchSize {
  size = 1;
  private most = Infinity;
  private quickest = Infinity;

  note(size: number, milliseconds: number): void {
    this.quickest = Math.min(this.quickest, milliseconds);
    const limit = Math.max(LONGEST_BATCH, 1.5 * this.quickest);
    if (milliseconds > limit && size > 1) {
      this.most = size - 1;
      this.size = Math.ceil(size / 2);
    } else if (size === this.size) {
      // The slow batch may only have waited for a copy to start.
      this.most += RECOVERY;
      this.size = Math.min(2 * size, Math.ceil((size + Math.floor(this.most)) / 2));
    }
  }
}
