/** Weighted least squares with an intercept, and slopes that cannot be negative. */
export interface LinearFit {
  /** The fitted value for a row of terms. */
  valueAt(terms: ArrayLike<number>, start: number): number;
  /** xᵀ(XᵀWX)⁻¹x: the variance of that value, in units of the scatter's variance. It grows towards the edges. */
  varianceAt(terms: ArrayLike<number>, start: number): number;
}

/** Keeps the equations solvable where two terms say the same. The terms are scaled to about 1. */
const RIDGE = 1e-8;

/** `terms` holds the rows one after another, each `width` long. */
export function fitLinear(
  terms: Float64Array,
  width: number,
  y: Float64Array,
  weights: Float64Array,
): LinearFit {
  const { total, centre, level, gram, moments } = normalEquations(terms, width, y, weights);
  const slopes = solveNonNegative(gram, moments);
  const inverse = Float64Array.from(
    moments.flatMap((_, column) =>
      solve(
        gram,
        moments.map((_, row) => Number(row === column)),
      ),
    ),
  );
  const centred = new Float64Array(width);
  return {
    valueAt(row, start) {
      let value = level;
      for (let j = 0; j < width; j++) value += slopes[j]! * (row[start + j]! - centre[j]!);
      return value;
    },
    varianceAt(row, start) {
      let variance = 1 / total;
      for (let j = 0; j < width; j++) {
        const term = (centred[j] = row[start + j]! - centre[j]!);
        let sum = 0;
        for (let k = 0; k < j; k++) sum += inverse[j * width + k]! * centred[k]!;
        variance += term * (2 * sum + inverse[j * width + j]! * term);
      }
      return variance;
    },
  };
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
  const [sums, withY, products] = [
    new Float64Array(width),
    new Float64Array(width),
    new Float64Array(width * width),
  ];
  let [total, sumOfY] = [0, 0];
  for (let row = 0, start = 0; row < y.length; row++, start += width) {
    total += weights[row]!;
    sumOfY += weights[row]! * y[row]!;
    for (let j = 0; j < width; j++) {
      const weighted = weights[row]! * terms[start + j]!;
      if (weighted === 0) continue;
      sums[j]! += weighted;
      withY[j]! += weighted * y[row]!;
      for (let k = 0; k <= j; k++) products[j * width + k]! += weighted * terms[start + k]!;
    }
  }
  const centre = sums.map((sum) => sum / total);
  const level = sumOfY / total;
  const gram = Array.from(centre, (_, j) =>
    Array.from(
      centre,
      (mean, k) =>
        products[Math.max(j, k) * width + Math.min(j, k)]! - sums[j]! * mean + (j === k ? RIDGE * total : 0),
    ),
  );
  return { total, centre, level, gram, moments: Array.from(withY, (sum, j) => sum - sums[j]! * level) };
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
