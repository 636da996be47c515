import { distance } from "fastest-levenshtein";

const LONGEST_COMPARED = 100;

/** The known name nearest to a mistyped one, if any is near enough to be the one meant. */
export function nearestName(typed: string, known: readonly string[]): string | undefined {
  const word = typed.slice(0, LONGEST_COMPARED).toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(2, word.length / 3) + 1;
  for (const name of known) {
    const edits = distance(word, name.toLowerCase());
    if (edits < least) [nearest, least] = [name, edits];
  }
  return nearest;
}
