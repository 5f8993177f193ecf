import { columnCount, rightHandSides, triangle } from '../../core/arguments';
import { type Band, fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import type { Trans } from '../refinement/method/system';
import { ZERO_ON_DIAGONAL, triangularSystem } from './arguments';
import { type Diag, firstZeroOnDiagonal, solveTriangular } from './method/factors';

/** B = op(T)^-1 B, unless T is singular. Returns 0, or the first zero on its diagonal, counted from 1. */
export function trtrs(trans: Trans, diag: Diag, t: Band, b: Matrix): number {
  const info = firstZeroOnDiagonal(diag, t);
  if (info === 0 && b.rows > 0 && b.cols > 0) solveTriangular(trans, diag, t, b);
  return info;
}

routine({ s: 'strtrs', d: 'dtrtrs', c: 'ctrtrs', z: 'ztrtrs' }, 'Solves op(A) X = B with a triangular matrix.')
  .with(triangularSystem)
  .with(columnCount)
  .with(triangle('a', 'in', 'A.'))
  .with(rightHandSides)
  .info(ZERO_ON_DIAGONAL)
  .runs(({ trans, diag, uplo, a, b }) => ({ info: trtrs(trans, diag, fullTriangle(uplo, a), b) }));
