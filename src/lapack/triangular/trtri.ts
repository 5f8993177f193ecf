import { splitPoint, triangleOf } from '../../blas/level3/method/triangular';
import { trmm } from '../../blas/level3/trmm';
import { trsm } from '../../blas/level3/trsm';
import { triangle } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE } from '../../core/scalar';
import { TRIANGLE_LEAF } from '../../core/tuning';
import type { Matrix } from '../../core/views';
import { INVERTED, ZERO_ON_DIAGONAL, triangular } from './arguments';
import { type Diag, firstZeroOnDiagonal } from './method/factors';
import { trti2 } from './trti2';

/**
 * By halves. Between them, the block B becomes -T1^-1 B T2^-1: a product with the one that is inverted already and a solve
 * with the other, which keeps X T - I small (Du Croz and Higham, "Stability of methods for matrix inversion", 1992).
 */
function invert(uplo: 'U' | 'L', diag: Diag, t: Matrix): void {
  if (t.cols <= TRIANGLE_LEAF) return trti2(uplo, diag, t);
  const half = splitPoint(t.cols);
  const [leading, trailing] = [t.block(0, 0, half, half), t.from(half, half)];
  const [left, between, right] =
    uplo === 'U'
      ? [leading, t.block(0, half, half, trailing.cols), trailing]
      : [trailing, t.block(half, 0, trailing.rows, half), leading];
  invert(uplo, diag, left);
  trmm('L', triangleOf(uplo, 'N', diag, left), ONE, between);
  trsm('R', triangleOf(uplo, 'N', diag, right), MINUS_ONE, between);
  invert(uplo, diag, right);
}

/** T = T^-1, unless T is singular. Returns 0, or the first zero on its diagonal, counted from 1. */
export function trtri(uplo: 'U' | 'L', diag: Diag, t: Matrix): number {
  const info = firstZeroOnDiagonal(diag, fullTriangle(uplo, t));
  if (info === 0) invert(uplo, diag, t);
  return info;
}

routine({ s: 'strtri', d: 'dtrtri', c: 'ctrtri', z: 'ztrtri' }, 'Inverts a triangular matrix.')
  .with(triangular)
  .with(triangle('a', 'inout', INVERTED))
  .info(ZERO_ON_DIAGONAL)
  .blocked(TRIANGLE_LEAF)
  .runs(({ uplo, diag, a }) => ({ info: trtri(uplo, diag, a) }));
