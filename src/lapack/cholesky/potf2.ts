import { storedTriangle, triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { factorColumns } from '../../kernels/cholesky';
import { byColumns } from '../../kernels/copy';
import { DEFINITE, FACTORED, INDEFINITE } from './arguments';

routine(
  { s: 'spotf2', d: 'dpotf2', c: 'cpotf2', z: 'zpotf2' },
  `The Cholesky factorization of a ${DEFINITE} matrix, unblocked.`,
)
  .with(storedTriangle)
  .with(triangle('a', 'inout', FACTORED, true))
  .info(INDEFINITE)
  .runs(({ uplo, a }) => ({ info: byColumns(uplo === 'U' ? a.transposed() : a, factorColumns) }));
