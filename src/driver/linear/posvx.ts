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
  { s: 'sposvx', d: 'dposvx', c: 'cposvx', z: 'zposvx' },
  `Solves A X = B for a ${DEFINITE} matrix, with equilibration, a condition estimate, refinement and error bounds.`,
)
  .with(factorOption)
  .with(storedTriangle)
  .with(columnCount)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], `A triangle of ${EQUILIBRATED}`, {
    ...whenEquilibrated,
    part: ({ uplo }) => uplo,
  })
  .matrix('af', 'ldaf', 'inout', ({ n }) => [n, n], `${FACTOR} ${GIVEN_OR_MADE}`, {
    ...givenOrMade,
    part: ({ uplo }) => uplo,
  })
  .with(definiteExpertTail)
  .runs(({ fact, uplo, a, af, equed, s, b, x, ferr, berr }) =>
    solveDefinite(
      fact,
      fullTriangle(uplo, a),
      fullTriangle(uplo, af),
      () => potrf(uplo, af),
      { equed, s },
      { b, x, ferr, berr },
    ),
  );
