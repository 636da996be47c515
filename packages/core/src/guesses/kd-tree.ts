const LEAF = 8;

/** Near neighbours among points of a few dimensions, each of which also carries a cost. */
export class KdTree {
  /** The squared distance to the point last found. */
  squaredDistance = 0;
  /** Points compared in all queries so far. */
  compared = 0;
  private readonly order: Int32Array;
  /** For the node that splits at each position: its axis, its cut, and the least cost below it. */
  private readonly axes: Int32Array;
  private readonly cuts: Float64Array;
  private readonly leastCosts: Float64Array;
  private readonly sorted: Float64Array;
  private query: Float64Array;
  private mostCost = 0;
  private lastComparison = 0;
  private found = -1;

  constructor(
    private readonly points: Float64Array,
    private readonly costs: Float64Array,
    private readonly dimension: number,
  ) {
    this.order = new Int32Array(costs.length).map((_, i) => i);
    this.axes = new Int32Array(costs.length);
    this.cuts = new Float64Array(costs.length);
    this.leastCosts = new Float64Array(costs.length);
    this.query = points;
    this.build(0, costs.length);
    this.sorted = new Float64Array(costs.length * (dimension + 1));
    for (let i = 0, at = 0; i < costs.length; i++) {
      this.sorted[at++] = costs[this.order[i]];
      for (let a = 0; a < dimension; a++) this.sorted[at++] = points[this.order[i] * dimension + a];
    }
  }

  /**
   * The nearest point within `radius` that costs at most `mostCost`, or -1.
   * The search ends after about `comparisons` points, so in many dimensions it is only a near one.
   */
  nearest(query: Float64Array, radius: number, mostCost: number, comparisons: number): number {
    this.query = query;
    this.mostCost = mostCost;
    this.squaredDistance = radius * radius;
    this.lastComparison = this.compared + comparisons;
    this.found = -1;
    this.visit(0, this.costs.length);
    return this.found;
  }

  private visit(start: number, end: number): void {
    if (end - start <= LEAF) {
      this.scan(start, end);
      return;
    }
    const middle = (start + end) >> 1;
    if (this.leastCosts[middle] > this.mostCost) return;
    const offset = this.query[this.axes[middle]] - this.cuts[middle];
    if (offset < 0) this.visit(start, middle);
    else this.visit(middle, end);
    if (offset * offset >= this.squaredDistance || this.compared >= this.lastComparison) return;
    if (offset < 0) this.visit(middle, end);
    else this.visit(start, middle);
  }

  private scan(start: number, end: number): void {
    const { sorted, query, dimension } = this;
    this.compared += end - start;
    for (let i = start; i < end; i++) {
      const at = i * (dimension + 1);
      if (sorted[at] > this.mostCost) continue;
      let squared = 0;
      for (let a = 0; a < dimension; a++) {
        const gap = sorted[at + 1 + a] - query[a];
        squared += gap * gap;
      }
      if (squared < this.squaredDistance) {
        this.squaredDistance = squared;
        this.found = this.order[i];
      }
    }
  }

  /** Returns the least cost in the range. */
  private build(start: number, end: number): number {
    if (end - start <= LEAF) {
      let least = Infinity;
      for (let i = start; i < end; i++) least = Math.min(least, this.costs[this.order[i]]);
      return least;
    }
    const middle = (start + end) >> 1;
    const axis = this.widestAxis(start, end);
    this.select(start, end - 1, middle, axis);
    this.axes[middle] = axis;
    this.cuts[middle] = this.points[this.order[middle] * this.dimension + axis];
    this.leastCosts[middle] = Math.min(this.build(start, middle), this.build(middle, end));
    return this.leastCosts[middle];
  }

  /** Judged from a few of the points. */
  private widestAxis(start: number, end: number): number {
    const { points, order, dimension } = this;
    const stride = Math.ceil((end - start) / 12);
    let widest = 0;
    let greatestWidth = -1;
    for (let axis = 0; axis < dimension; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = start; i < end; i += stride) {
        const coordinate = points[order[i] * dimension + axis];
        if (coordinate < low) low = coordinate;
        if (coordinate > high) high = coordinate;
      }
      if (high - low > greatestWidth) {
        widest = axis;
        greatestWidth = high - low;
      }
    }
    return widest;
  }

  /** Hoare's selection: puts the point of the given rank in its place along `axis`. */
  private select(first: number, last: number, rank: number, axis: number): void {
    const { points, order, dimension } = this;
    for (let left = first, right = last; left < right; ) {
      const pivot = points[order[rank] * dimension + axis];
      let i = left;
      let j = right;
      while (i <= j) {
        while (points[order[i] * dimension + axis] < pivot) i++;
        while (points[order[j] * dimension + axis] > pivot) j--;
        if (i > j) break;
        const held = order[i];
        order[i++] = order[j];
        order[j--] = held;
      }
      if (j < rank) left = i;
      if (rank < i) right = j;
    }
  }
}
