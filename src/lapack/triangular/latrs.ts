import { triangle } from '../../core/arguments';
import { type Band, fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { mark, release } from '../../core/scratch';
import type { RealVector, Vector } from '../../core/views';
import { cloneVector, copyVector } from '../../kernels/copy';
import { sumOfParts } from '../../kernels/parts';
import { offDiagonal } from '../refinement/method/bands';
import type { Trans } from '../refinement/method/system';
import { guardedSolution, guardedSystem } from './arguments';
import type { Diag } from './method/factors';
import { hasRoom, substituteWithGuards } from './method/guarded-substitution';
import { trtrs } from './trtrs';

/**
 * x = s op(T)^-1 x, where the s that is returned keeps x well below overflow. If it is 0, x is a null vector of op(T).
 * It needs scratch.
 */
export function latrs(trans: Trans, diag: Diag, t: Band, x: Vector): number {
  if (x.length === 0) return 1;
  const start = mark();
  const plain = cloneVector(x);
  const isSolved = trtrs(trans, diag, t, plain.asColumn()) === 0 && hasRoom(plain);
  if (isSolved) copyVector(plain, x);
  release(start);
  return isSolved ? 1 : substituteWithGuards(trans, diag, t, x);
}

/** `latrs`, and the norms of the columns, which the reference needs and so gives out. */
export function latrsWithNorms(trans: Trans, diag: Diag, t: Band, x: Vector, cnorm: RealVector | null): number {
  if (cnorm) sumColumns(t, cnorm);
  return latrs(trans, diag, t, x);
}

export function sumColumns(t: Band, sums: RealVector): void {
  const strict = offDiagonal(t);
  for (let j = 0; j < t.cols; j++) sums.set(j, sumOfParts(strict.column(j)));
}

routine(
  { s: 'slatrs', d: 'dlatrs', c: 'clatrs', z: 'zlatrs' },
  'Solves op(A) x = s b with a triangular matrix, choosing s so that nothing overflows.',
)
  .with(guardedSystem)
  .with(triangle('a', 'in', 'A.'))
  .with(guardedSolution)
  .runs(({ trans, diag, normin, uplo, a, x, cnorm }) => ({
    scale: latrsWithNorms(trans, diag, fullTriangle(uplo, a), x, normin === 'N' ? cnorm : null),
  }));
