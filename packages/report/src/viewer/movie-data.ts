type Triple = readonly number[];

export interface MovieAtom {
  readonly element: string;
  /** As drawn, in Å. */
  readonly radius: number;
  /** Where it starts. */
  readonly position: Triple;
  /** In place of its element's. */
  readonly colour?: string;
  readonly label?: string;
}

export interface MovieBond {
  readonly atoms: readonly number[];
  /** It is drawn while it is shorter than this. */
  readonly limit: number;
  /** Of one that breaks or forms, which is drawn dashed while it is longer. */
  readonly colour?: string;
}

/** What the page hands to its viewer. Positions are in Å, turned to face the reader. */
export interface Movie {
  /** In fs. */
  readonly time: number;
  readonly atoms: readonly MovieAtom[];
  readonly bonds: readonly MovieBond[];
  /** The two ends of each edge of the cell. */
  readonly edges: readonly (readonly Triple[])[];
  /** The atoms that move, and their x, y and z at equal steps of time. */
  readonly moving: readonly number[];
  readonly frames: readonly (readonly number[])[];
  /** Where the time axis lies in a chart, in the chart's own units. */
  readonly axis: { readonly left: number; readonly width: number };
}
