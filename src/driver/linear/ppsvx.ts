import { columnCount, storedTriangle } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { DEFINITE, FACTOR } from '../../lapack/cholesky/arguments';
import { potrf } from '../../lapack/cholesky/potrf';
import {
  EQUILIBRATED,
  GIVEN_OR_MADE,
  definiteExpertTail,
  factorOption,
  givenOrMade,
  whenEquilibrated,
} from './expert-arguments';
import { solveDefinite } from './method/equilibrated';

routine(
  { s: 'sppsvx', d: 'dppsvx', c: 'cppsvx', z: 'zppsvx' },
  `Solves A X = B for a packed ${DEFINITE} matrix, with equilibration, a condition estimate, refinement and error bounds.`,
)
  .with(factorOption)
  .with(storedTriangle)
  .with(columnCount)
  .packed('ap', 'inout', ({ n, uplo }) => [n, uplo], `A triangle of ${EQUILIBRATED}`, whenEquilibrated)
  .packed('afp', 'inout', ({ n, uplo }) => [n, uplo], `${FACTOR} ${GIVEN_OR_MADE}`, givenOrMade)
  .with(definiteExpertTail)
  .runs(({ fact, uplo, ap, afp, equed, s, b, x, ferr, berr }) =>
    solveDefinite(
      fact,
      fullTriangle(uplo, ap),
      fullTriangle(uplo, afp),
      () => potrf(uplo, afp),
      { equed, s },
      { b, x, ferr, berr },
    ),
  );
