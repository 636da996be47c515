/**
 * The search's tuning constants, each with the reason for its value. Lengths, times and energies are scaled: the
 * chord is 1, and so is the larger kinetic energy of the ends. Work is in the units of `Monitor.work`.
 * None of them decides whether a trajectory is right, only whether and how soon it is found.
 */
export const OPTIONS = {
  stopping: {
    /** A lower action that took this long to come is waited for 1.5 times as long again: late finds come in runs. */
    patience: 1.5,
    /** But no longer than this many times the least effort, or a dense spectrum would never let the search end. */
    mostPatience: 3,
    /** Only a bound on the loop, for sources that cost next to nothing. */
    rounds: 10_000,
    /** Once there are trajectories enough, a better candidate that fails twice is the model's fancy. */
    lostCandidates: 2,
    /** So many paths that converge and fail the replay show a surface too rough for the tolerance. */
    refusedCandidates: 6,
    /** If a flight that amplifies errors less than this fails the replay, every other will too. */
    stableAmplification: 30,
    /** After this many searches a model knows its saddle well enough to be believed. */
    blockedSearches: 4,
  },

  duplicates: {
    /** The action and the path on a coarse mesh are good to about this share: twice the tolerance of that solve. */
    coarse: 2e-3,
    /** Validated paths within this many tolerances are one, since an unstable flight blurs by more than one. */
    tolerances: 30,
    /** The limits of that share: above what a family's members differ by in rounding, below distinct neighbours. */
    least: 1e-6,
    most: 1e-2,
    /** A model moves a known trajectory by up to this much. */
    onModel: 0.03,
  },

  nearMiss: {
    /** Each later miss ages the nearest, which so gives way after about nine that are twice as bad. */
    ageing: 1.08,
    /** A longer flight has more room to absorb the same residual, though less than in proportion. */
    timeExponent: 0.7,
  },

  /** The search of a potential that answers at once. */
  potential: {
    /** The least work: a third of a second in a plane, growing as flights thin out and then as factoring does. */
    leastWork: (n: number): number => 4e7 * Math.min(n, 6) ** 2 + 1e4 * n ** 3,
    /** The most: seconds in a plane, and a few minutes at any size. */
    mostWork: (n: number): number => Math.min(1e9 * n + 3e5 * n ** 3, 1e12),
    /** Most problems that can be solved are by this share of the most, so only then is the barrier looked for. */
    firstShare: 0.25,
    /** The share for continuation, which mostly serves to explain a failure. */
    continuationShare: 0.5,
    /** A wide search takes three doublings more: long enough to tell, short enough to wait for. */
    wide: 8,
    /** From nearly straight to half a chord aside, so that the string falls into different valleys. */
    bends: [0.01, 0.15, 0.3, 0.45],
    /** An energy is named if it clears the saddle by this share of the barrier. Slow flights cost little here. */
    clearance: 0.001,
    /** And so a long flight time counts little against a near energy. */
    timePrice: 0.0005,
  },

  /** The search of a model. Its work is counted in guesses: what one takes to converge on that model. */
  model: {
    /** Force calls by default: ten times a hard hop, and a third of that for each further trajectory. */
    forceCalls: { first: 3000, further: 1000 },
    /** A wide search may make this many times the calls and searches. Less than for a potential, as calls are dear. */
    wide: 3,
    /** But each of its searches does this many times the work, which costs no calls. */
    wideWork: 4,
    /** A model's trajectories are only candidates, so they are refined no further than a model is right. */
    tolerance: 2e-3,
    /** A poor model can be endlessly rough, so a guess that takes three times the usual is given up. */
    guess: 3,
    /** The opening has one or two guesses of its own. */
    opening: 2,
    /** Searches are short, because the next model will be better. */
    least: 3,
    most: 6,
    /** Each setback lengthens them by half, up to five times in all. */
    growth: { factor: 1.5, most: 4 },
    /** About what it takes to follow a few branches. */
    continuation: 12,
    /** No part does more work than this, some seconds' worth, since a resumed run repeats the part in hand. */
    mostWork: 1.5e10,
    /** All searches together: about a minute. Twice as much is spent while there is not even an energy to name. */
    total: 250,
    /** Guesses that take more work than this count several times, so that a large system gives up in good time. */
    dearGuess: 2e9,
    /** Each setback costs some tens of calls, so these take about a third of the default budget. */
    setbacks: 24,
    /** After this many calls in vain, naming another energy comes first, lest the budget run out. */
    overdueCalls: 500,
    /** Nearer to the saddle than this share of the barrier, flights are too unstable for an engine's forces. */
    clearance: 0.2,
    /** A slow flight is dear to check and hard to find again: twice the time counts as this share of the barrier. */
    timePrice: 0.15,
  },

  continuation: {
    /** Flight times to start branches at, over the time along the valley: from ballistic to several vibrations. */
    stretches: { fastest: 0.2, usual: 0.65, brisk: 1.25, slowest: 4 },
    /** From one such time to the next: less than the gap between two resonances of a dozen vibrations. */
    timeRatio: 1.08,
    /** Radians of the fastest vibration from node to node, which keeps resonances in place on quadratic elements. */
    phasePerNode: 0.5,
    /** A flight that needs more elements than this has too many branches to follow. */
    mostElements: 150,
    /** Steps along a branch, where the chord and a factor e in the time count 1. Longer ones jump between branches. */
    steps: { first: 0.025, least: 1e-3, most: 0.05 },
    /** The energy counts little in a step, since it soars beside each resonance while the path hardly moves. */
    energyWeight: 0.1,
    /** Enough of the longest steps to cross the whole chord. */
    mostSteps: 24,
    /** The corrector keeps its factors, and so gains only linearly. If it needs more, the step was too long. */
    mostCorrections: 8,
    /** Points of a branch are only guesses, as good as a coarse solve. */
    tolerance: 1e-3,
    /** Its first point is solved only to this: the first step makes up the rest, at half the cost. */
    startTolerance: 1e-2,
    /** A mesh serves while the time is within this factor of the one that it was made for. */
    mostStretch: 1.5,
    /** Short searches start branches at these heights, from just above the barrier to where any force is small. */
    rises: [0.002, 0.02, 0.1, 0.5, 2, 8, 32, 128, 512, 2048, 8192],
    /** So many other energies are tried in one search. They lie close together, so more would fail alike. */
    otherEnergies: 4,
    /** An energy once named gives way only to one nearer by this factor, which is worth its validation. */
    nearer: 0.7,
  },
} as const;
