/** A triangle is its own factorization. */
import { triangleOf } from '../../../blas/level3/method/triangular';
import { trsm } from '../../../blas/level3/trsm';
import type { Band } from '../../../core/band';
import { COMPLEX, ONE } from '../../../core/scalar';
import { type Matrix, op } from '../../../core/views';
import { sweepColumns } from '../../../kernels/band';
import { fillVector } from '../../../kernels/copy';
import { type System, type Trans, generalSystem, holdsNaN } from '../../refinement/method/system';

export type Diag = 'N' | 'U';

/** The first diagonal element, counted from 1, that is zero; 0 if none is. */
export function firstZeroOnDiagonal(diag: Diag, t: Band): number {
  const { data, cols, rowStride, step, growth } = t;
  for (let j = 0, at = t.origin; diag === 'N' && j < cols; at += rowStride + step + ++j * growth) {
    if (data[at] === 0 && (!COMPLEX || data[at + 1] === 0)) return j + 1;
  }
  return 0;
}

/** B = op(T)^-1 B. */
export function solveTriangular(trans: Trans, diag: Diag, t: Band, b: Matrix): void {
  const isFull = t.growth === 0 && t.below + t.above >= t.cols - 1;
  if (!isFull) return sweepColumns(true, trans, diag, t, b);
  trsm('L', triangleOf(t.below === 0 ? 'U' : 'L', trans, diag, op(trans, t.block(0, 0, t.rows, t.cols))), ONE, b);
}

/** It writes out a unit diagonal. */
export function triangleAsSystem(trans: Trans, diag: Diag, t: Band): System {
  if (diag === 'U') fillVector(t.diagonal(), ONE);
  return generalSystem(trans, t, {
    order: t.cols,
    solve: (operation, b) => solveTriangular(operation, diag, t, b),
    holdsNaN: () => holdsNaN(t),
  });
}
