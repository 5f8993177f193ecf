import { routine } from '../../core/routine';
import { DEFINITE, FACTORED, INDEFINITE } from '../cholesky/arguments';
import { potrf } from '../cholesky/potrf';
import { rectangle, storedRectangle } from './arguments';

routine(
  { s: 'spftrf', d: 'dpftrf', c: 'cpftrf', z: 'zpftrf' },
  `The Cholesky factorization A = U^H U or A = L L^H of a ${DEFINITE} matrix in RFP storage.`,
)
  .with(storedRectangle)
  .with(rectangle('a', 'inout', FACTORED, true))
  .info(INDEFINITE)
  .runs(({ uplo, a }) => ({ info: potrf(uplo, a) }));
