/** What the suites of the orthogonal factorizations share. */
import type { Precision, Reals } from './reference';
import { isDetermined, largestPart, perturber, spread, TRIALS } from './sensitivity';

const SIZES = [0, 1, 2, 3, 5, 10, 50];

/** The dimensions and the seed of netlib's linear equation tests. */
export const SHAPES = SIZES.flatMap((m) => SIZES.map((n) => ({ m, n })));
export const SEED = [1988, 1989, 1990, 1991];

/** Room for the blocked code at these sizes. */
export const LWORK = 8192;

export interface Diagonal {
  values: Reals;
  /** In ulps of the largest part of A. */
  spread: number;
}

/** The moduli along the diagonal that starts in the first corner of an m x n matrix, or ends in the last. */
export function diagonalModuli(precision: Precision, a: Reals, m: number, n: number, corner: 'first' | 'last'): Reals {
  const k = Math.min(m, n);
  const start = corner === 'first' ? 0 : m - k + (n - k) * m;
  return precision.reals(k).map((_, i) => {
    const at = start + i * (m + 1);
    return precision.complex ? Math.hypot(a[2 * at], a[2 * at + 1]) : Math.abs(a[at]);
  });
}

/** The moduli on the triangular factor's diagonal, or null if A does not determine them. `solve` may destroy its input. */
export function recordDiagonal(precision: Precision, a: Reals, solve: (a: Reals) => Reals): Diagonal | null {
  const perturb = perturber(precision);
  const values = solve(a.slice());
  const trials = Array.from({ length: TRIALS }, () => solve(perturb(a)));
  const ulps = spread(values, trials, largestPart(a) * precision.ulp);
  return isDetermined(ulps, precision) ? { values, spread: ulps } : null;
}
