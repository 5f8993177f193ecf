import { columnCount, operation, order } from '../../core/arguments';
import { routine } from '../../core/routine';
import { bandLuFormat } from '../../lapack/lu/arguments';
import { gbtrf } from '../../lapack/lu/gbtrf';
import { bandLuFactors } from '../../lapack/lu/gbtrs';
import { bandwidths } from '../../lapack/refinement/arguments';
import {
  EQUILIBRATED,
  GIVEN_OR_MADE,
  factorOption,
  generalExpertTail,
  givenOrMade,
  whenEquilibrated,
} from './expert-arguments';
import { solveGeneral } from './method/equilibrated';

routine(
  { s: 'sgbsvx', d: 'dgbsvx', c: 'cgbsvx', z: 'zgbsvx' },
  'Solves op(A) X = B for a band matrix, with equilibration, a condition estimate, refinement and error bounds.',
)
  .with(bandLuFormat)
  .with(factorOption)
  .with(operation)
  .with(order)
  .with(bandwidths)
  .with(columnCount)
  .band('ab', 'ldab', 'inout', ({ n, kl, ku }) => [n, n, kl, ku], EQUILIBRATED, whenEquilibrated)
  .band(
    'afb',
    'ldafb',
    'inout',
    ({ n, kl, ku }) => [n, n, kl, kl + ku],
    `L and U, as gbtrf leaves them. ${GIVEN_OR_MADE}`,
    givenOrMade,
  )
  .with(generalExpertTail)
  .runs(({ fact, trans, ab, afb, ipiv, equed, r, c, b, x, ferr, berr, growth }) => {
    const elimination = { lu: afb, factor: (): number => gbtrf(afb, ipiv), factors: bandLuFactors(afb, ipiv) };
    return solveGeneral(fact, trans, ab, elimination, { equed, r, c }, { b, x, ferr, berr }, growth);
  });
