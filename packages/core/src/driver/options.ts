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
    /** Once there are trajectories enough, a better candidate that fails twice is an artefact of the model. */
    lostCandidates: 2,
    /** So many paths that converge and fail the replay show a surface too rough for the tolerance. */
    refusedCandidates: 6,
    /** If a flight that amplifies errors less than this fails the replay, every other will too. */
    stableAmplification: 30,
    /** After this many searches in vain the barrier is worth some tens of calls, even if the model shows none. */
    blockedSearches: 4,
    /** Below the barrier, all that is left is to name an energy that works, and that gets two tries. */
    blockedSetbacks: 3,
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
    /**
     * The least work: a quarter of a second in a plane, growing as flights thin out. Past six dimensions they no
     * longer meet, and shaking finds what it will find sooner, at a cost that grows as that of factoring does.
     */
    leastWork: (n: number): number => (n > 6 ? 4e8 + 1e3 * n ** 3 : 2.5e7 * n ** 2 + 1e4 * n ** 3),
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
    /** Another energy takes a hundred calls to name, so it waits for these setbacks, or these lost candidates. */
    namingAfter: { searches: 4, candidates: 2 },
    /** Close misses serve as candidates until so many have been lost, lest the same one be taken up for ever. */
    closeMisses: 3,
    /** After this many calls in vain, naming another energy comes first, lest the budget run out. */
    overdueCalls: 500,
    /** Nearer to the saddle than this share of the barrier, flights are too unstable for an engine's forces. */
    clearance: 0.2,
    /** A slow flight is dear to check and hard to find again: twice the time counts as this share of the barrier. */
    timePrice: 0.15,
  },

  /** The search for a barrier. Its lengths are those of the `Space`: an ångström, or half the distance between the ends. */
  barrier: {
    /** The first path is bent just enough to break a symmetry. Later ones are bent into other valleys. */
    bends: [0.1, 0.35, 0.7, 0.5],
    /** Each route costs an engine some tens of calls, and a fourth seldom finds a new saddle. */
    tries: 3,
    /** A second one is enough before an energy is called too low, since that should be told early. */
    blockedTries: 2,
    /** Up to this many coordinates, the routes of a potential cost milliseconds, so the lowest of all is taken. */
    cheapDimensions: 24,
    /** A path of the user's is thinned to this many points, about as many as the string has. */
    waypoints: 24,
    /** Energies to choose from, above the barrier: in eV for atoms, and otherwise in barriers. Most reactions need 0.2 to 1. */
    excesses: [0.1, 0.2, 0.4, 0.65, 1, 1.4, 2, 3, 5, 8],
  },

  /** Shots from the saddle, for ends that are regions. */
  shooting: {
    /** A shot is aimed at this share of `within`, which leaves room for the model's error. */
    aim: 0.65,
    /** A true flight that landed inside this share is not aimed again. */
    margin: 0.92,
    /** The model's error at the ends is about this share of what the last true forces moved them by. */
    uncertainty: 0.3,
    /** Once they move by less than this share of `within`, more learning gains less than a flight would. */
    settled: 0.1,
    /** Rounds of learning, and flights, for one first shot. Most reactions take three and one. */
    rounds: 24,
    flights: 6,
    /** Sets of sensitivities in one descent: few on a model that is about to change, many where nothing will. */
    aimRounds: { first: 3, model: 8, exact: 30 },
    /** A stalled shot gives way to one whose gap is below this share of its own, since that must be learned afresh. */
    better: 0.85,
    /** And it is not worth learning along if its gap is this many times that of an earlier one. */
    hopeless: 1.2,
    /** A round of learning asks once in each half period of the fastest vibration, and not within `known` of a call. */
    learning: { phase: 3, least: 4, most: 14, known: 0.02 },
    /** A model is aimed on at once if it has calls this near to both ends of the first shot, as from an earlier run. */
    known: 0.1,
    /** The flight of an earlier run, whose calls this one has. */
    earlier: {
      /** It is followed unless it misses by this many times the gap of a shot that the model has yet to learn. */
      favour: 2,
      /** A flight that keeps this near to its calls needs no learning, and errs by about `uncertainty` times the distance. */
      near: 0.06,
      uncertainty: 0.15,
    },
    /** First shots in vain on one route. In few dimensions they cost milliseconds, and random ones often succeed. */
    attempts: { cheap: 60, dear: 6 },
    fewDimensions: 6,
    /** The `within` that is named after a failure is this much above the nearest gap, so that the flight lands. */
    wider: 1.15,
    /** Between exact ends, in lengths of the space. */
    asGuesses: {
      /** In one search. Only some have a flight time that brings every vibration home. */
      shots: 12,
      /** Newton's method takes over from this near, and does not converge from farther than `farthest`. */
      near: 0.01,
      farthest: 0.05,
    },
    /** After the shots, exact ends are searched for up to this many coordinates: on an engine, and on a potential. */
    exactAfter: { engine: 6, potential: 45 },
    /** Trajectories that differ by less than this many times `within` are one. */
    blur: 3,
    /** But never those that differ by more than this share of the chord, or of the flight time. */
    mostBlur: 0.2,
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

  guesses: {
    /** Flights by Verlet's rule overstate or understate the action by up to this factor. */
    actionMargin: 1.03,
    string: {
      /** Segments at first and at last: enough to find the basin, from which Newton's method is far quicker. */
      segments: { first: 4, last: 8 },
      /** So few nodes settle in a handful of sweeps, unless they are sliding away. */
      mostSweeps: 12,
      /** A level ends with a sweep that gains less than the error of its trapezoids. */
      leastGain: 2e-3,
      /** A node with less than this share of the slower end's kinetic energy has slid onto `V = E`. */
      slid: 1e-6,
    },
    valley: {
      /** Enough points to follow two bends, and enough sweeps for each to move half a chord aside. */
      images: 17,
      sweeps: 14,
      /** Its saddle has a force below this share of the range of energy, and lies within three spacings of its top. */
      saddle: { force: 1e-3, near: 0.2 },
      /** One string costs about as much as this many coarse solves, so it serves for as many guesses. */
      offers: 4,
      /** A trajectory that cuts the valley's corners can take this share of the time that following it would. */
      quickest: 0.6,
      /** A guess that takes this many times as long as the trajectories in hand leads to a higher action. */
      slowest: 1.2,
      /** Ripples of up to this size and this many half waves reach the trajectories that swing about the valley. */
      shake: { size: 0.1, waves: 6 },
      /**
       * After a setback, times rise from where the first round's thin out, by what Newton's method can make up.
       * A long flight takes only small ripples.
       */
      slow: { first: 1.8, ratio: 1.04, last: 3, size: 0.04 },
    },
    flights: {
      /** Radians of the fastest vibration in a step, for a phase error of 0.4%. */
      phasePerStep: 0.3,
      /** Nor is a step longer than this share of the flight's reach, lest it jump a hill. */
      longestStep: 0.1,
      /** Numbers in one bundle of flights: 32 MB. */
      mostStored: 4e6,
    },
    stitching: {
      /** Once a trajectory is known, each flight need only cover a little over half of its action. */
      reach: 0.7,
      /** The horizon grows about eightfold over this many rounds, and then starts again. */
      roundsPerCycle: 6,
      /** Most cycles repeat the usual horizons with more flights, and some go much further. */
      horizons: [1, 1, 3, 1, 1, 9],
      /** Only every so many states are compared, since a gap along the flight is taken out afterwards. */
      skip: 2,
      /** A search of the tree this long is exact in a plane, and near enough elsewhere. */
      comparisons: 64,
      /** Each stretch of this many steps, about one vibration, offers at most one meeting. */
      stretch: 24,
    },
    saddle: {
      /** With more energy than this to spare at the saddle, flights from the ends cross it often enough. */
      narrowGate: 0.1,
      /** Later pairs miss the ends by too much to converge. */
      offers: 6,
    },
    shaking: {
      /** Hops in a round, and half as many once a trajectory is known. In many dimensions little else finds one. */
      hops: { few: 8, many: 16 },
      /** Ripples reach the neighbours of a path without leaving its valley. */
      ripples: { size: 0.12, waves: 8 },
      /** Soft modes cost little action, so they can be far larger. */
      swing: 0.4,
    },
    /** Segments between two waypoints, and in all: enough to time the route. */
    waypoints: { segments: 16, mostSegments: 512 },
    /** A source that lists its guesses by rising action ends after this many have come to nothing. */
    mostFailures: 8,
    quadrature: {
      /** A step is at most this share of the chord, or of the distance from the start, so an escape takes few. */
      longestStep: 0.1,
      /** Beyond this many chords, the motion is taken never to turn. */
      farthest: 1e9,
      /** Only a bound on the loop, for a fall into a singularity. */
      mostSteps: 5000,
      /** The kinetic energy changes by less than this share in a step, which times it to under 1%. */
      mostChange: 0.3,
      /** Each step is first tried this much longer than the last, which reaches a turning point from close by. */
      growth: 8,
    },
    fromRest: {
      /** Some hundred vibrations, after which the phase error of the flight is a radian or more. */
      steps: 4000,
      /** A flight that comes this near may, flown accurately, hit. */
      near: 0.03,
    },
    timedFlights: {
      /** The most steps grow from a few vibrations to twenty over a cycle of rounds. */
      steps: { first: 60, growth: 1.6, rounds: 5 },
      /** For each dimension, at first: in a plane, launch velocities then lie about a tenth apart. */
      flights: 150,
      /** The greatest speed of a launch, round by round, since the energy is known only to an order of magnitude. */
      speeds: [2, 1, 4, 0.5, 2, 8, 3],
      /** The error of a flight's ∫ (K − V) dt, in which large terms cancel. */
      margin: 0.05,
      /** Meetings nearer than this to one that was offered lead to the same trajectory. */
      apart: 0.1,
      /** As many as stitched flights offer at a fixed energy. */
      offers: 12,
    },
    shot: {
      /** Short, since nothing is known yet of the stiffness. */
      firstStep: 0.02,
      /** A shot this many chords away is not coming back in good time. */
      escape: 1e3,
      /** The error in a step: small enough to feel a centre of force from afar, and to difference shots. */
      tolerance: 1e-6,
      /** Newton's method needs about five once it is close. */
      mostCorrections: 12,
      /** Below the tolerance of a coarse solve. */
      miss: 1e-4,
      /** Shots are differenced over this share of the angle within which they are alike. */
      nudge: 1e-2,
      /** A correction that must be cut to less is heading for no solution. */
      leastShare: 0.01,
    },
    closeEncounters: {
      /** Enough to go round a centre of force once. Later rounds take more. */
      steps: 70,
      /** In a plane, these lie 0.4 rad apart, within reach of the first narrow fan. */
      shots: 16,
      firstSpread: 0.3,
      /** Each fan is narrower by this factor, which leaves a shot of the last one inside it. */
      narrowing: 3,
      /** Down to 1e-4 rad. */
      mostNarrowings: 8,
      /** A centre of force pulls this many times harder than what the median shot meets. */
      contrast: 3,
      /** A bound orbit falls into a centre both when launched toward it and when launched away. */
      centres: 2,
      /** The way past the end, and then before and after a swing. */
      approaches: 3,
      /** Aiming takes some twenty shots, so these cost about as much as the fans did. */
      aims: 16,
    },
    timeScan: {
      /** Enough to time the chord. */
      chordSegments: 16,
      /** Over fewer radians of the fastest vibration, the other sources cope. */
      leastPhase: 150,
      /** Times run from this share of the chord's, or of the best so far, to this multiple. */
      shorter: 0.9,
      longest: 4,
      /** Several radians, so that each time meets the resonances at a random phase. */
      step: 0.03,
      /** Solves that fail show a potential too far from linear about the chord. */
      mostFailures: 4,
      /** As in a coarse solve, for elements of degree 8. */
      phasePerElement: 4.4,
      /** A fast vibration holds its energy in a tiny displacement. */
      tolerance: 1e-7,
      /** A resonance comes within seven half radians, and bisection to the finest phase takes nine more. */
      mostSolves: 24,
      finestPhase: 1e-3,
    },
  },
} as const;
