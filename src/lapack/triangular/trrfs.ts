import { columnCount, triangle } from '../../core/arguments';
import { type Band, fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { type Solutions, refine } from '../refinement/method/refine';
import type { Trans } from '../refinement/method/system';
import { boundedSolutions, triangularSystem } from './arguments';
import { type Diag, triangleAsSystem } from './method/factors';

/** Substitution is backward stable in each element, so refinement has nothing to add. It writes out a unit diagonal. */
export function trrfs(trans: Trans, diag: Diag, t: Band, solutions: Solutions): void {
  refine(triangleAsSystem(trans, diag, t), solutions, 0);
}

routine(
  { s: 'strrfs', d: 'dtrrfs', c: 'ctrrfs', z: 'ztrrfs' },
  'Bounds the errors of a solution of op(A) X = B with a triangular matrix.',
)
  .with(triangularSystem)
  .with(columnCount)
  .with(triangle('a', 'in', 'A.'))
  .with(boundedSolutions)
  .runs(({ trans, diag, uplo, a, b, x, ferr, berr }) =>
    trrfs(trans, diag, fullTriangle(uplo, a), { b, x, ferr, berr }),
  );
