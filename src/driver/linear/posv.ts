import { columnCount, rightHandSides, storedTriangle, triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { DEFINITE, FACTORED, INDEFINITE } from '../../lapack/cholesky/arguments';
import { potrf } from '../../lapack/cholesky/potrf';
import { potrs } from '../../lapack/cholesky/potrs';

export function posv(uplo: 'U' | 'L', a: Matrix, b: Matrix): number {
  const info = potrf(uplo, a);
  if (info === 0 && b.rows > 0 && b.cols > 0) potrs(uplo, a, b);
  return info;
}

routine(
  { s: 'sposv', d: 'dposv', c: 'cposv', z: 'zposv' },
  `Solves A X = B by the Cholesky factorization of a ${DEFINITE} matrix.`,
)
  .with(storedTriangle)
  .with(columnCount)
  .with(triangle('a', 'inout', FACTORED, true))
  .with(rightHandSides)
  .info(`${INDEFINITE} B is then left as it is.`)
  .runs(({ uplo, a, b }) => ({ info: posv(uplo, a, b) }));
