import { MINUS_ONE, re, scalar } from '../core/scalar';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/cholesky.wasm';
import { addMatrixTimesVector } from './matrix-vector';
import { onSimd, simd } from './simd';
import { scaleReal } from './vector';

/**
 * Turns the leading columns of a Hermitian matrix, which are contiguous, into those of its Cholesky factor L. Each takes
 * the updates of those before it at once. Returns 0, or the column, counted from 1, whose pivot is not positive.
 */
export function factorColumns(a: Matrix): number {
  if (onSimd(a)) return simd(assembly).factorColumns(a.rows, a.cols, a.offset, a.colStride);
  for (let j = 0; j < a.cols; j++) {
    addMatrixTimesVector(MINUS_ONE, a.block(j, 0, a.rows - j, j), a.row(j, 0, j).conjugate(), a.column(j, j));
    const pivot = re(a.get(j, j));
    a.set(j, j, scalar(pivot > 0 ? Math.sqrt(pivot) : pivot));
    if (!(pivot > 0)) return j + 1;
    scaleReal(1 / re(a.get(j, j)), a.column(j, j + 1));
  }
  return 0;
}
