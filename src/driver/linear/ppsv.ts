import { columnCount, packed, rightHandSides, storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { DEFINITE, FACTORED, INDEFINITE } from '../../lapack/cholesky/arguments';
import { posv } from './posv';

routine(
  { s: 'sppsv', d: 'dppsv', c: 'cppsv', z: 'zppsv' },
  `Solves A X = B by the Cholesky factorization of a packed ${DEFINITE} matrix.`,
)
  .with(storedTriangle)
  .with(columnCount)
  .with(packed('ap', 'inout', FACTORED, true))
  .with(rightHandSides)
  .info(`${INDEFINITE} B is then left as it is.`)
  .runs(({ uplo, ap, b }) => ({ info: posv(uplo, ap, b) }));
