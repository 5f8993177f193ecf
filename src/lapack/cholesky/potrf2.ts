import { storedTriangle, triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { DEFINITE, FACTORED, INDEFINITE } from './arguments';
import { potrf } from './potrf';

routine(
  { s: 'spotrf2', d: 'dpotrf2', c: 'cpotrf2', z: 'zpotrf2' },
  `The Cholesky factorization of a ${DEFINITE} matrix, recursively, as potrf does too.`,
)
  .with(storedTriangle)
  .with(triangle('a', 'inout', FACTORED, true))
  .info(INDEFINITE)
  .runs(({ uplo, a }) => ({ info: potrf(uplo, a) }));
