import { guessFrom, Polyline } from "../path/polyline.ts";
import type { Checkpoint } from "../problem/problem.ts";
import type { Place } from "./search.ts";
import type { Found, SolutionSet } from "./solution-set.ts";

type SavedPath = { readonly source: string; readonly times: number[]; readonly points: number[] };

/** Stored in checkpoints, so a later release must still read it. Paths are in scaled coordinates. */
type SavedSearch = {
  readonly place: Place;
  readonly evaluations: number;
  readonly work: number;
  readonly improvedAt: number;
  readonly tally: [string, { guesses: number; converged: number }][];
  readonly paths: SavedPath[];
};

/** Keeps a search's place and solutions in a checkpoint. What comes back from one is checked afresh. */
export class SearchRecord {
  readonly place: Place = { round: 0, guesses: 0 };
  private readonly savedPaths = new WeakMap<Found, SavedPath>();

  constructor(
    private readonly solutions: SolutionSet,
    private readonly checkpoint?: Checkpoint,
  ) {}

  /** Returns whether there was a search to go on with. */
  async restore(): Promise<boolean> {
    const saved = this.checkpoint?.restored?.search as SavedSearch | undefined;
    if (!saved) return false;
    const { solutions } = this;
    const { monitor } = solutions.task;
    monitor.enter("resuming");
    monitor.evaluations += saved.evaluations;
    for (const { source, times, points } of saved.paths) {
      await solutions.consider(source, new Polyline(Float64Array.from(times), Float64Array.from(points)));
    }
    Object.assign(this.place, saved.place);
    monitor.work = saved.work;
    solutions.improvedAt = saved.improvedAt;
    if (solutions.full) solutions.filledAt = saved.improvedAt;
    solutions.tally.clear();
    for (const [source, counts] of saved.tally) solutions.tally.set(source, { ...counts });
    return true;
  }

  save(): void {
    if (!this.checkpoint) return;
    const { found, tally, improvedAt, task } = this.solutions;
    const search: SavedSearch = {
      place: { ...this.place },
      evaluations: task.monitor.evaluations,
      work: task.monitor.work,
      improvedAt,
      tally: [...tally].map(([source, counts]) => [source, { ...counts }]),
      paths: found.map((one) => this.savedPath(one)),
    };
    this.checkpoint.save({ search });
  }

  private savedPath(found: Found): SavedPath {
    let saved = this.savedPaths.get(found);
    if (!saved) {
      const { times, points } = guessFrom(found.curve);
      saved = { source: found.source, times: Array.from(times), points: Array.from(points) };
      this.savedPaths.set(found, saved);
    }
    return saved;
  }
}
