/** Keeps the equations solvable where two terms say the same. The terms are scaled to about 1. */
const RIDGE = 1e-8;

/** Weighted least squares with an intercept, and slopes that cannot be negative. */
export class LinearFit {
  private readonly total: number;
  private readonly level: number;
  private readonly centre: Float64Array;
  private readonly slopes: Float64Array;
  /** The lower triangle of (XᵀWX)⁻¹, row by row. */
  private readonly inverse: Float64Array;
  private readonly centred: Float64Array;

  /** `terms` holds the rows one after another, each `width` long. */
  constructor(terms: Float64Array, width: number, y: Float64Array, weights: Float64Array) {
    const { total, centre, level, gram, moments } = normalEquations(terms, width, y, weights);
    this.total = total;
    this.level = level;
    this.centre = centre;
    this.slopes = Float64Array.from(solveNonNegative(gram, moments));
    const unit = (column: number): number[] => moments.map((_, row) => Number(row === column));
    this.inverse = Float64Array.from(
      moments.flatMap((_, column) => solve(gram, unit(column)).slice(0, column + 1)),
    );
    this.centred = new Float64Array(width);
  }

  /** The fitted value for a row of terms. */
  valueAt(terms: Float64Array, start: number): number {
    const { slopes, centre } = this;
    let value = this.level;
    for (let j = 0; j < slopes.length; j++) value += slopes[j]! * (terms[start + j]! - centre[j]!);
    return value;
  }

  /** xᵀ(XᵀWX)⁻¹x: the variance of that value, in units of the scatter's variance. It grows towards the edges. */
  varianceAt(terms: Float64Array, start: number): number {
    const { inverse, centre, centred } = this;
    let variance = 1 / this.total;
    for (let j = 0, at = 0; j < centre.length; j++) {
      const term = (centred[j] = terms[start + j]! - centre[j]!);
      let sum = 0;
      for (let k = 0; k < j; k++) sum += inverse[at++]! * centred[k]!;
      variance += term * (2 * sum + inverse[at++]! * term);
    }
    return variance;
  }
}

interface NormalEquations {
  /** The sum of the weights, and the weighted means of the terms and of y. */
  readonly total: number;
  readonly centre: Float64Array;
  readonly level: number;
  /** XᵀWX and XᵀWy, both about those means. */
  readonly gram: number[][];
  readonly moments: number[];
}

function normalEquations(
  terms: Float64Array,
  width: number,
  y: Float64Array,
  weights: Float64Array,
): NormalEquations {
  const sums = new Float64Array(width + 1);
  const withY = new Float64Array(width + 1);
  const products = new Float64Array(width * width);
  addUp(terms, y, weights, sums, withY, products);
  const total = sums[width]!;
  const centre = sums.slice(0, width).map((sum) => sum / total);
  const level = withY[width]! / total;
  const gram = Array.from(centre, (_, j) =>
    Array.from(
      centre,
      (mean, k) =>
        products[Math.max(j, k) * width + Math.min(j, k)]! - sums[j]! * mean + (j === k ? RIDGE * total : 0),
    ),
  );
  return { total, centre, level, gram, moments: Array.from(centre, (_, j) => withY[j]! - sums[j]! * level) };
}

/** The weighted sums of each term, of each term times y, and of their products. The last of the first two is the intercept's. */
function addUp(
  terms: Float64Array,
  y: Float64Array,
  weights: Float64Array,
  sums: Float64Array,
  withY: Float64Array,
  products: Float64Array,
): void {
  const width = sums.length - 1;
  let total = 0;
  let sumOfY = 0;
  for (let row = 0, start = 0; row < y.length; row++, start += width) {
    const weight = weights[row]!;
    const value = y[row]!;
    total += weight;
    sumOfY += weight * value;
    for (let j = 0; j < width; j++) {
      const weighted = weight * terms[start + j]!;
      if (weighted === 0) continue;
      sums[j]! += weighted;
      withY[j]! += weighted * value;
      for (let k = start, at = j * width; k <= start + j; k++) products[at++]! += weighted * terms[k]!;
    }
  }
  sums[width] = total;
  withY[width] = sumOfY;
}

/** Lawson and Hanson's method: frees one slope at a time, and holds at 0 any that would turn negative. */
function solveNonNegative(gram: readonly number[][], moments: readonly number[]): number[] {
  let slopes = moments.map(() => 0);
  let free: number[] = [];
  const noise = 1e-12 * Math.max(...moments.map(Math.abs));
  for (let round = 0; round < 10 * moments.length; round++) {
    const pulls = moments.map((moment, j) => (free.includes(j) ? 0 : moment - dot(gram[j]!, slopes)));
    const strongest = Math.max(...pulls);
    if (strongest <= noise) break;
    free.push(pulls.indexOf(strongest));
    for (let step = 0; step < 1;) {
      const solved = solve(
        free.map((j) => free.map((k) => gram[j]![k]!)),
        free.map((j) => moments[j]!),
      );
      const wanted = slopes.map((_, j) => solved[free.indexOf(j)] ?? 0);
      // Go towards the solution only as far as every slope stays at 0 or above.
      const limits = slopes.map((slope, j) => (wanted[j]! < 0 ? slope / (slope - wanted[j]!) : Infinity));
      step = Math.min(1, ...limits);
      slopes = slopes.map((slope, j) => (limits[j] === step ? 0 : slope + step * (wanted[j]! - slope)));
      free = free.filter((j) => limits[j] !== step);
    }
  }
  return slopes;
}

/** Gauss and Jordan's elimination. The matrix is positive definite, so no rows need to change places. */
function solve(matrix: readonly number[][], right: readonly number[]): number[] {
  const rows = matrix.map((row, j) => [...row, right[j]!]);
  rows.forEach((pivot, j) => {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[j]! / pivot[j]!;
      for (let k = j; k < row.length; k++) row[k]! -= factor * pivot[k]!;
    }
  });
  return rows.map((row, j) => row.at(-1)! / row[j]!);
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, j) => sum + value * b[j]!, 0);
}
