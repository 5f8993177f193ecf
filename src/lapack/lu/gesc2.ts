import { order, square } from '../../core/arguments';
import { rounded } from '../../core/precision';
import { routine } from '../../core/routine';
import { COMPLEX, ONE, abs, div, im, mul, neg, re, scalar } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';
import { exchangeElements } from '../../kernels/interchanges';
import { indexOfLargest } from '../../kernels/parts';
import { axpyRun } from '../../kernels/runs';
import { scaleReal } from '../../kernels/vector';
import { LEAST_PIVOT } from './getc2';

/** x = L^-1 P^T x. `adjust` may change each element of the solution before the later ones come to depend on it. */
export function solveLower(lu: Matrix, rowPivots: Int32Array, x: Vector, adjust?: (j: number) => void): void {
  const n = x.length;
  for (let j = 0; j < n - 1; j++) exchangeElements(x, j, rowPivots[j] - 1);
  for (let j = 0; j < n - 1; j++) {
    adjust?.(j);
    const next = x.offset + (j + 1) * x.stride;
    axpyRun(n - j - 1, neg(x.get(j)), lu.data, lu.at(j + 1, j), lu.rowStride, 1, x.data, next, x.stride);
  }
}

/** x = Q^T U^-1 x. A row is divided by its pivot first, since none of its elements is larger. */
export function solveUpper(lu: Matrix, columnPivots: Int32Array, x: Vector): void {
  const n = x.length;
  for (let i = n - 1; i >= 0; i--) {
    const reciprocal = div(ONE, lu.get(i, i));
    const first = mul(x.get(i), reciprocal);
    let [sumRe, sumIm] = [re(first), im(first)];
    for (let j = i + 1, at = lu.at(i, j), k = x.offset + j * x.stride; j < n; j++, at += lu.colStride, k += x.stride) {
      const [uRe, uIm, xRe, xIm] = [lu.data[at], COMPLEX ? lu.data[at + 1] : 0, x.data[k], COMPLEX ? x.data[k + 1] : 0];
      const share = COMPLEX ? uRe * re(reciprocal) - uIm * im(reciprocal) : uRe * re(reciprocal);
      const shareIm = uRe * im(reciprocal) + uIm * re(reciprocal);
      sumRe -= COMPLEX ? xRe * share - xIm * shareIm : xRe * share;
      if (COMPLEX) sumIm -= xRe * shareIm + xIm * share;
    }
    x.set(i, scalar(sumRe, sumIm));
  }
  for (let j = n - 2; j >= 0; j--) exchangeElements(x, j, columnPivots[j] - 1);
}

/** x = scale A^-1 x. Returns the scale, which is below 1 only where the solution might overflow. */
export function gesc2(lu: Matrix, rowPivots: Int32Array, columnPivots: Int32Array, x: Vector): number {
  const n = x.length;
  if (n === 0) return 1;
  solveLower(lu, rowPivots, x);
  const largest = abs(x.get(indexOfLargest(x)));
  const scale = 2 * LEAST_PIVOT * largest > abs(lu.get(n - 1, n - 1)) ? rounded(0.5 / largest) : 1;
  if (scale !== 1) scaleReal(scale, x);
  solveUpper(lu, columnPivots, x);
  return scale;
}

routine({ s: 'sgesc2', d: 'dgesc2', c: 'cgesc2', z: 'zgesc2' }, 'Solves A x = scale b with the factors of getc2.')
  .with(order)
  .with(square('a', 'in', 'L and U, as getc2 leaves them.'))
  .vector('rhs', 'inout', ({ n }) => n, 'b; afterwards x.')
  .pivots('ipiv', 'in', ({ n }) => n, 'rows', 'The row pivots of getc2.')
  .pivots('jpiv', 'in', ({ n }) => n, 'rows', 'The column pivots of getc2.')
  .output('scale', 'real', 'At most 1, and less only to keep x from overflowing.')
  .inPlace()
  .runs(({ a, rhs, ipiv, jpiv }) => ({ scale: gesc2(a, ipiv, jpiv, rhs) }));
