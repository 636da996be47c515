/** Rows as columns of even width. A column of numbers is set to the right. */
export function table(rows: readonly (readonly string[])[], indent: string = ""): string {
  const columns = Array.from({ length: Math.max(0, ...rows.map((row) => row.length)) }, (_, i) => ({
    width: rows.reduce((widest, row) => Math.max(widest, row[i]?.length ?? 0), 0),
    numeric: rows.length > 1 && rows.slice(1).every((row) => /^(-?\d[\d.,e+-]*|-|)$/.test(row[i] ?? "")),
  }));
  const padded = (cell: string, i: number): string =>
    columns[i].numeric ? cell.padStart(columns[i].width) : cell.padEnd(columns[i].width);
  return rows.map((row) => (indent + row.map(padded).join("  ")).trimEnd()).join("\n");
}

/** A number to so many significant digits, with no zeros at its end. */
export function digits(value: number, significant: number = 6): string {
  const rounded = Number(value.toPrecision(significant));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded);
}

export function headed(name: string, unit: string | undefined): string {
  return unit ? `${name} (${unit})` : name;
}

export const INDENT = "  ";
