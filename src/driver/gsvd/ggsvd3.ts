import { QR_BLOCK } from '../../core/blocking';
import { lange } from '../../aux/norms/lange';
import { scaleByPowerOfTwo } from '../../aux/scaling/lascl';
import { normalize } from '../../aux/scaling/method/safe-range';
import { timesPowerOfTwo } from '../../core/floats';
import { SAFE_MIN, ULP } from '../../core/precision';
import { fragment, routine } from '../../core/routine';
import { GSVD_CROSSOVER } from '../../core/tuning';
import type { Matrix, RealVector } from '../../core/views';
import { preprocess } from '../../lapack/gsvd/ggsvp3';
import { decomposition } from '../../lapack/gsvd/arguments';
import { isGraded } from '../../lapack/gsvd/method/grading';
import { MOST_CYCLES, solveByJacobi } from '../../lapack/gsvd/method/jacobi';
import { formBoth } from '../../lapack/gsvd/method/left-factor';
import { type Pair, type Ranks, type Values, coreOf } from '../../lapack/gsvd/method/pair';
import { solveStacked } from '../../lapack/gsvd/method/stacked';
import { restoreScale, setStructuralValues } from '../../lapack/gsvd/method/values';

/** The GSVD. A and B are scaled apart, so that neither their size nor the gap between their sizes matters. */
export function ggsvd3(pair: Pair, { alpha, beta }: Values, iwork: Int32Array): Ranks & { info: number } {
  const { a, b } = pair;
  const exponents = { a: normalize(a), b: normalize(b) };
  const tolerances = { a: rankTolerance(a, exponents.a), b: rankTolerance(b, exponents.b) };
  const graded = Math.min(b.rows, b.cols) > GSVD_CROSSOVER && isGraded(a, b);
  const { k, l, left } = preprocess(pair, tolerances);

  const core = coreOf(pair, { k, l });
  setStructuralValues({ alpha, beta }, { k, l });
  const values = { alpha: alpha.from(k), beta: beta.from(k) };
  let solved = l > GSVD_CROSSOVER && core.a.rows > 0 && solveStacked(core, left, exponents, values, graded);
  formBoth(left);
  solved ||=
    solveByJacobi(core, tolerances, exponents, values) <= MOST_CYCLES ||
    solveStacked(core, left, exponents, values, false);
  if (!solved) restoreScale(core, exponents);
  scaleByPowerOfTwo(a.sliceRows(0, k), exponents.a);
  recordSortingSwaps(alpha, k, k + core.a.rows, iwork);
  return { k, l, info: solved ? 0 : 1 };
}

/** max(rows, cols) max(|X|, SAFE_MIN) ulp of the true matrix 2^exponent X, at the scale of X. */
function rankTolerance(x: Matrix, exponent: number): number {
  return Math.max(x.rows, x.cols) * Math.max(lange('1', x), timesPowerOfTwo(SAFE_MIN, -exponent)) * ULP;
}

/** The exchanges of a selection sort into decreasing order, counted from 1. */
function recordSortingSwaps(alpha: RealVector, start: number, end: number, swaps: Int32Array): void {
  const sorted = Array.from({ length: end }, (_, i) => alpha.get(i));
  for (let i = start; i < end; i++) {
    let largest = i;
    for (let j = i + 1; j < end; j++) if (sorted[j] > sorted[largest]) largest = j;
    sorted[largest] = sorted[i];
    swaps[i] = largest + 1;
  }
}

export const sorting = fragment<{ m: number; n: number }>()
  .workspace('rwork', 'real', { only: 'complex' })
  .integers(
    'iwork',
    'out',
    ({ m, n }) => Math.min(m, n),
    'Exchanging alpha(i) with alpha(iwork(i)) for i = k + 1 to min(m, k + l) sorts alpha into decreasing order.',
  )
  .info('1 if neither the Jacobi iteration nor the CS decomposition converged.');

routine(
  { s: 'sggsvd3', d: 'dggsvd3', c: 'cggsvd3', z: 'zggsvd3' },
  'The generalized SVD U^H A Q = D1 (0 R), V^H B Q = D2 (0 R), where R is an upper triangle of order k + l.',
)
  .remarks(
    'The ranks are decided as by ggsvp3, with tola = max(m, n) |A| ulp and tolb = max(p, n) |B| ulp in the 1-norm. ' +
      'For l > 8 it takes a CS decomposition, and finds the values of a graded pair anew from A B^-1.',
  )
  .with(decomposition)
  .workSize('lwork', 'work', () => 1, { asks: ({ m, n, p }) => n + Math.max(m, p, 2 * n + QR_BLOCK * (n + 1)) })
  .with(sorting)
  .runs(({ a, b, alpha, beta, u, v, q, iwork }) => ggsvd3({ a, b, u, v, q }, { alpha, beta }, iwork));
