/** Matrices of linear systems in full, packed and band storage, and the measures by which their solutions are judged. */
import { abs, add, adjoint, get, multiply, norm1, rounded, set, subtract, tabulate, transpose } from './matrix';
import { bandPlace, isInPart, packedPlace } from './places';
import { randomMatrix } from './random';
import { errorRatio, expectRatio } from './ratios';
import { store } from './storage';

export const op = (trans, a) => ({ N: a, T: transpose(a), C: adjoint(a) })[trans];

const isInBand = (below, above, i, j) => i - j <= below && j - i <= above;

export const bandOf = (a, below, above) =>
  tabulate(a.rows, a.cols, (i, j) => (isInBand(below, above, i, j) ? get(a, i, j) : 0));

/** A random band with `weight` added to its diagonal. */
export function randomBand(precision, random, n, below, above, weight = 0) {
  const heavy = tabulate(n, n, (i, j) => (i === j ? weight : 0));
  return rounded(precision, add(bandOf(randomMatrix(precision, random, n, n), below, above), heavy));
}

/** A Hermitian band whose diagonal dominates. */
export function definiteBand(precision, random, n, kd) {
  const half = randomBand(precision, random, n, kd, 0, 2 * Math.min(kd, n) + 2);
  return rounded(precision, add(half, adjoint(half)));
}

/** Band storage under `spare` rows. These and the corners hold NaN. */
export function storeBand(precision, a, below, above, spare = 0) {
  const entry = (row, j, i = row - spare - above + j) => (row >= spare && i >= 0 && i < a.rows ? get(a, i, j) : NaN);
  return store(precision, tabulate(spare + above + below + 1, a.cols, entry), 1);
}

export function readBand(stored, rows, below, above) {
  const array = stored.read();
  return tabulate(rows, array.cols, (i, j) =>
    isInBand(below, above, i, j) ? get(array, bandPlace(above, 0, i, j), j) : 0,
  );
}

/**
 * A triangle of A in one of the three kinds of storage, with NaN wherever nothing may be read. `args` are the array and
 * its leading dimension, `widths` is KD where there is one, and `read` gives the triangle as it is now.
 */
export function storeTriangle(precision, kind: 'full' | 'packed' | 'band', uplo, a, kd = a.cols) {
  const n = a.cols;
  const [below, above] = uplo === 'U' ? [0, kd] : [kd, 0];
  if (kind === 'band') {
    const stored = storeBand(precision, a, below, above);
    return { widths: [kd], args: [stored.data, stored.ld], read: () => readBand(stored, n, below, above) };
  }
  const only = (entry, other) => tabulate(n, n, (i, j) => (isInPart(uplo, i, j) ? entry(i, j) : other));
  if (kind === 'full') {
    const stored = store(
      precision,
      only((i, j) => get(a, i, j), NaN),
      1,
    );
    const read = () => (stored.expectUnchanged((i, j) => !isInPart(uplo, i, j)), bandOf(stored.read(), below, above));
    return { widths: [], args: [stored.data, stored.ld], read };
  }
  const column = tabulate((n * (n + 1)) / 2, 1, () => 0);
  only((i, j) => (set(column, packedPlace(uplo, n, i, j), 0, get(a, i, j)), 0), 0);
  const stored = store(precision, column);
  const read = (now = stored.read()) => only((i, j) => get(now, packedPlace(uplo, n, i, j), 0), 0);
  return { widths: [], args: [stored.data], read };
}

export function expectSolution(precision, a, x, b) {
  const error = norm1(subtract(multiply(a, x), b));
  expectRatio('A X - B', errorRatio(error, norm1(a) * norm1(x), a.cols, precision.eps), 10);
}

/** The largest error of a column of X, relative to its largest element. */
export function forwardError(x, exact, j) {
  const difference = subtract(x, exact);
  const largest = (a) => Math.max(0, ...Array.from({ length: a.rows }, (_, i) => abs(get(a, i, j))));
  return largest(difference) / largest(x);
}

/** A real output of so many elements, all NaN. */
export const reals = (precision, length = 1) => new precision.Array(length).fill(NaN);
