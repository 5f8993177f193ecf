import { columnCount, triangle } from '../../core/arguments';
import { type Band, fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { ZERO } from '../../core/scalar';
import type { Matrix, RealVector } from '../../core/views';
import { clone, copyVector, fillVector } from '../../kernels/copy';
import type { Trans } from '../refinement/method/system';
import { columnNorms, guardedSystem } from './arguments';
import { sumColumns } from './latrs';
import type { Diag } from './method/factors';
import { hasRoom, substituteWithGuards } from './method/guarded-substitution';
import { trtrs } from './trtrs';

/** `latrs` for each column, but those that need no scaling are solved together. A scale that underflows clears its column. */
export function latrs3(trans: Trans, diag: Diag, t: Band, x: Matrix, scales: RealVector): void {
  const plain = clone(x);
  const isSingular = trtrs(trans, diag, t, plain) > 0;
  for (let j = 0; j < x.cols; j++) {
    const isSolved = !isSingular && hasRoom(plain.column(j));
    if (isSolved) copyVector(plain.column(j), x.column(j));
    scales.set(j, isSolved ? 1 : substituteWithGuards(trans, diag, t, x.column(j)));
    if (scales.get(j) === 0 && !isSingular) fillVector(x.column(j), ZERO);
  }
}

routine(
  { s: 'slatrs3', d: 'dlatrs3', c: 'clatrs3', z: 'zlatrs3' },
  'Solves op(A) X = B diag(scale) with a triangular matrix, choosing the scales so that nothing overflows.',
)
  .with(guardedSystem)
  .with(columnCount)
  .with(triangle('a', 'in', 'A.'))
  .matrix('x', 'ldx', 'inout', ({ n, nrhs }) => [n, nrhs], 'B; afterwards X.')
  .realVector(
    'scale',
    'out',
    ({ nrhs }) => nrhs,
    'A power of two, at most 1, for each column; or 0, and then the column is a null vector of a singular op(A), or else zero.',
  )
  .with(columnNorms)
  .workspace('work', 'real')
  .workSize('lwork', 'work', () => 1)
  .info()
  .runs(({ uplo, trans, diag, normin, a, x, scale, cnorm }) => {
    if (normin === 'N') sumColumns(fullTriangle(uplo, a), cnorm);
    latrs3(trans, diag, fullTriangle(uplo, a), x, scale);
  });
