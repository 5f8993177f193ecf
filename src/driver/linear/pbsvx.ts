import { columnCount, storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { DEFINITE, FACTOR } from '../../lapack/cholesky/arguments';
import { pbtrf } from '../../lapack/cholesky/pbtrf';
import { halfBandwidth } from '../../lapack/refinement/arguments';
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
  { s: 'spbsvx', d: 'dpbsvx', c: 'cpbsvx', z: 'zpbsvx' },
  `Solves A X = B for a ${DEFINITE} band matrix, with equilibration, a condition estimate, refinement and error bounds.`,
)
  .with(factorOption)
  .with(storedTriangle)
  .with(halfBandwidth)
  .with(columnCount)
  .band(
    'ab',
    'ldab',
    'inout',
    ({ uplo, n, kd }) => [n, n, uplo === 'U' ? 0 : kd, uplo === 'U' ? kd : 0],
    `A triangle of ${EQUILIBRATED}`,
    whenEquilibrated,
  )
  .band(
    'afb',
    'ldafb',
    'inout',
    ({ uplo, n, kd }) => [n, n, uplo === 'U' ? 0 : kd, uplo === 'U' ? kd : 0],
    `${FACTOR} ${GIVEN_OR_MADE}`,
    givenOrMade,
  )
  .with(definiteExpertTail)
  .runs(({ fact, ab, afb, equed, s, b, x, ferr, berr }) =>
    solveDefinite(fact, ab, afb, () => pbtrf(afb), { equed, s }, { b, x, ferr, berr }),
  );
