import type { SavedState } from "@birkhoff/core";
import type { SavedRun } from "@birkhoff/core/driver/checkpoint";
import { pack } from "@birkhoff/core/driver/packing";
import { type Cursor, firstState, type StoredPath, type Tally } from "@birkhoff/core/driver/state";
import type { Evidence } from "@birkhoff/core/problem/result";
import type { Refusal } from "@birkhoff/core/validation/validate";

// The states of format 1, under the names that they had. The energy asked for was always the scaled 0.

type OldPath = Omit<StoredPath, "energy">;

interface OldSearch {
  readonly place: Cursor;
  readonly evaluations: number;
  readonly work: number;
  readonly improvedAt: number;
  readonly tally: [string, Tally[string]][];
  readonly paths: { source: string; times: number[]; points: number[] }[];
}

interface OldEngine {
  readonly evaluations: number;
  readonly answers: { point: number[]; gradient?: number[] }[];
  readonly state: {
    readonly smoothness?: unknown;
    readonly surveys: number;
    readonly barren: number;
    readonly lost: number;
    readonly place: Cursor;
    readonly ladder?: number;
    readonly candidate?: { source: string; energy: number; path: OldPath };
    readonly focus?: number[];
    readonly found: { source: string; path: OldPath; evidence: Evidence }[];
    readonly refused: OldPath[];
    readonly refusal?: Refusal;
    readonly tally: Tally;
    readonly modelPass?: number;
    readonly passEnergy?: number;
    readonly nearestEnergy?: number;
  };
}

/** The state of format 2 that holds the same force calls, trajectories and scan points. */
export function fromFormat1(state: SavedState): SavedState {
  if (state.search) return fromSearch(state.search as OldSearch);
  if (state.engine) return fromEngine(state.engine as OldEngine);
  if (!state.unfinished) return state;
  const tasks = Object.entries(state.unfinished as Record<string, SavedState>);
  return { ...state, unfinished: Object.fromEntries(tasks.map(([name, task]) => [name, fromFormat1(task)])) };
}

function fromSearch({ place, evaluations, work, improvedAt, tally, paths }: OldSearch): SavedRun {
  const state = {
    ...firstState({ energy: 0 }),
    cursor: { ...place, startedAt: 0 },
    tally: Object.fromEntries(tally),
  };
  return {
    evaluations,
    step: { work, state, solutions: paths.map((path) => ({ ...path, foundAt: improvedAt })) },
  };
}

/** A candidate keeps its path, and is validated from there on a model of all the calls. */
function fromEngine({ evaluations, answers, state: old }: OldEngine): SavedRun {
  const { candidate, focus, refusal, tally, nearestEnergy } = old;
  const packed = answers.map(({ point, gradient, ...rest }) => ({
    ...rest,
    point: pack(point),
    ...(gradient && { gradient: pack(gradient) }),
  }));
  return {
    evaluations,
    forceCalls: { answers: packed },
    step: {
      work: 0,
      state: {
        ...firstState({ energy: 0 }),
        setbacks: { searches: old.barren, candidates: old.lost, effort: 0 },
        cursor: old.place,
        stretch: old.ladder,
        candidate: candidate && {
          source: candidate.source,
          constraint: { energy: candidate.energy },
          path: { ...candidate.path, energy: candidate.energy },
        },
        refused: old.refused.map((path) => ({ ...path, energy: 0 })),
        focus,
        refusal,
        tally,
        nearestEnergy,
      },
      solutions: old.found.map((found) => ({ ...found, path: { ...found.path, energy: 0 }, foundAt: 0 })),
      surface: {
        callsUsed: answers.length,
        sampled: old.surveys >= 2,
        smoothness: old.smoothness,
        saddle: { energy: old.passEnergy, estimate: old.modelPass },
      },
    },
  };
}
