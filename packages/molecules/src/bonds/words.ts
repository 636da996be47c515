import type { Mechanism } from "./mechanism.ts";

const MOST_ROWS = 12;

/** A mechanism as names beside statements, the same in the terminal and on the page. */
export function mechanismRows({ bonds, timeGap, torsions }: Mechanism): [string, string][] {
  const at = (time: number): string => `${time.toFixed(1)} fs`;
  const changes = [
    ...bonds.map(({ name, change, time, lengths: [start, end], shifts }): [string, string] => [
      `${name} ${change}`,
      `at ${at(time)}, from ${start.toFixed(2)} to ${end.toFixed(2)} Å${shifts ? ", across the cell" : ""}`,
    ]),
    ...torsions.map(({ name, change, time, angles: [start, end] }): [string, string] => [
      change === "turns" ? `torsion ${name}` : `${name.split("–")[0]} inverts`,
      `from ${Math.round(start)}° to ${Math.round(end)}°, half way at ${at(time)}`,
    ]),
  ];
  const rows = changes.slice(0, MOST_ROWS);
  if (changes.length > rows.length)
    rows.push(["and", `${changes.length - rows.length} more, which the JSON lists`]);
  if (timeGap !== undefined)
    rows.push(["time gap", `${at(timeGap)} from the first change of a bond to the last`]);
  return bonds.length > 0 ? rows : [["bonds", "none breaks or forms"], ...rows];
}
