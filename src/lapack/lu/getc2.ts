import { order, square } from '../../core/arguments';
import { SAFE_MIN, ULP } from '../../core/precision';
import { routine } from '../../core/routine';
import { COMPLEX, MINUS_ONE, abs, div, neg, scalar } from '../../core/scalar';
import { SHORT_LOOP } from '../../core/tuning';
import type { Matrix } from '../../core/views';
import { exchange } from '../../kernels/interchanges';
import { addOuterProduct } from '../../kernels/matrix-vector';
import { largestPart } from '../../kernels/norms';
import { axpyRun, elementAt } from '../../kernels/runs';

/** No pivot is smaller than this. */
export const LEAST_PIVOT = SAFE_MIN / ULP;

/** The pivots count from 1. Returns 0, or the last step, counted from 1, whose pivot was too small and is replaced. */
export function getc2(a: Matrix, rowPivots: Int32Array, columnPivots: Int32Array): number {
  const { data, rows: n, rowStride, colStride } = a;
  let info = 0;
  let least = LEAST_PIVOT;
  for (let k = 0; k < n; k++) {
    let row = k;
    let column = k;
    let largest = 0;
    for (let j = k; j < n; j++) {
      if (!COMPLEX && n - k > SHORT_LOOP && largestPart(a.column(j, k)) < largest) continue;
      for (let i = k, at = a.at(k, j); i < n; i++, at += rowStride) {
        const size = abs(elementAt(data, at, 1));
        if (!(size >= largest) || (size === largest && i < row)) continue;
        largest = size;
        row = i;
        column = j;
      }
    }
    if (k === 0) least = Math.max(least, ULP * largest);
    rowPivots[k] = row + 1;
    columnPivots[k] = column + 1;
    for (let j = 0; row !== k && j < n; j++) exchange(data, a.at(k, j), (row - k) * rowStride);
    for (let i = 0; column !== k && i < n; i++) exchange(data, a.at(i, k), (column - k) * colStride);
    if (abs(a.get(k, k)) < least) {
      a.set(k, k, scalar(least));
      info = k + 1;
    }
    const pivot = a.get(k, k);
    for (let i = k + 1; i < n; i++) a.set(i, k, div(a.get(i, k), pivot));
    if (n - k > 4) addOuterProduct(MINUS_ONE, a.column(k, k + 1), a.row(k, k + 1), a.from(k + 1, k + 1));
    else {
      for (let j = k + 1; j < n; j++)
        axpyRun(n - k - 1, neg(a.get(k, j)), data, a.at(k + 1, k), rowStride, 1, data, a.at(k + 1, j), rowStride);
    }
  }
  return info;
}

routine({ s: 'sgetc2', d: 'dgetc2', c: 'cgetc2', z: 'zgetc2' }, 'Factors A = P L U Q with complete pivoting.')
  .remarks('Each pivot is the last of the largest remaining elements, taken row by row.')
  .with(order)
  .with(square('a', 'inout', 'A; afterwards U, and L without its unit diagonal.'))
  .integers('ipiv', 'out', ({ n }) => n, 'Row i was exchanged with row ipiv(i), for i = 1, 2 and so on.')
  .integers('jpiv', 'out', ({ n }) => n, 'The same for the columns.')
  .info('k > 0 if U(k,k) is the last pivot that was too small to divide by, and has been replaced by a safe one.')
  .runs(({ a, ipiv, jpiv }) => ({ info: getc2(a, ipiv, jpiv) }));
