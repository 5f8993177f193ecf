import { packed, storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { DEFINITE, FACTORED, INDEFINITE } from './arguments';
import { potrf } from './potrf';

routine(
  { s: 'spptrf', d: 'dpptrf', c: 'cpptrf', z: 'zpptrf' },
  `The Cholesky factorization A = U^H U or A = L L^H of a packed ${DEFINITE} matrix.`,
)
  .with(storedTriangle)
  .with(packed('ap', 'inout', FACTORED, true))
  .info(INDEFINITE)
  .runs(({ uplo, ap }) => ({ info: potrf(uplo, ap) }));
