import { OPTIONS } from "../driver/options.ts";
import { distance } from "../linear/vector.ts";
import { manyDimensions } from "../problem/field.ts";
import { evaluatedEnds, Flights, mostFlights, spreadDirections, stitch } from "./flights.ts";
import { findMeetings, type Meeting } from "./meetings.ts";
import type { GuessSource } from "./source.ts";
import { timedFlights } from "./timed-flights.ts";

const { stitching: TUNING, actionMargin } = OPTIONS.guesses;

/** Flights from both ends, joined where they nearly meet. */
export const stitchedFlights: GuessSource = {
  name: "stitched flights",
  async *guesses(round) {
    const { task, index, random, mostAction } = round;
    if (task.time !== undefined) return yield* timedFlights(task, round);
    const n = task.field.dimension;
    const { steps, count, offers } = sizeOfRound(n, index);
    const [forward, backward] = [new Flights(task, count, steps), new Flights(task, count, steps)];
    const [outward, inward] = [spreadDirections(random, n, count), spreadDirections(random, n, count)];
    const [start, end] = await evaluatedEnds(task);
    await forward.fly(start, outward, TUNING.reach * mostAction());
    await backward.fly(end, inward, TUNING.reach * mostAction());
    // While nothing is known, one short near miss would crowd out the rest, so only late states may meet.
    const firstStep = mostAction() < Infinity ? 0 : steps >> 1;
    const { meetings, work } = findMeetings(forward, backward, actionMargin * mostAction(), firstStep);
    await task.monitor.spend(work);
    meetings.sort((a, b) => a.gap * a.action - b.gap * b.action);
    // Many meetings lie along one trajectory: they take the same time, and leave and arrive alike.
    const near = Math.min(0.5, 10 * count ** (-1 / Math.max(1, n - 1)));
    const alike = (a: Meeting, b: Meeting): boolean =>
      distance(outward, a.forward * n, outward, b.forward * n, n) < near &&
      distance(inward, a.backward * n, inward, b.backward * n, n) < near;
    const offered: Meeting[] = [];
    for (const meeting of meetings) {
      if (meeting.action > actionMargin * mostAction()) continue;
      const peers = offered.filter((other) => Math.abs(other.time / meeting.time - 1) < 0.03);
      if (peers.length >= (n === 2 ? 6 : 2) || peers.some((other) => alike(meeting, other))) continue;
      yield stitch(forward, backward, meeting);
      if (offered.push(meeting) >= offers) return;
    }
  },
};

/** The horizon grows from round to round, and then starts again. */
function sizeOfRound(dimension: number, index: number): { steps: number; count: number; offers: number } {
  const turn = index % TUNING.roundsPerCycle;
  const horizon = TUNING.horizons[Math.floor(index / TUNING.roundsPerCycle) % TUNING.horizons.length];
  const [steps, count, offers] = manyDimensions({ dimension })
    ? [16 * 1.3 ** turn, 100, 3]
    : dimension === 1
      ? [160 * 1.5 ** turn, 2, 12]
      : [40 * 1.5 ** turn, (dimension === 2 ? 64 : 250) * 1.25 ** index, Math.min(40, 12 + 2 * index)];
  const allSteps = Math.round(steps * horizon);
  return { steps: allSteps, count: Math.ceil(Math.min(count, mostFlights(dimension, allSteps))), offers };
}
