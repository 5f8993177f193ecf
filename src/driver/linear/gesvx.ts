import { columnCount, operation, order } from '../../core/arguments';
import { wholeMatrix } from '../../core/band';
import { routine } from '../../core/routine';
import { getrf } from '../../lapack/lu/getrf';
import { luFactors } from '../../lapack/lu/getrs';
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
  { s: 'sgesvx', d: 'dgesvx', c: 'cgesvx', z: 'zgesvx' },
  'Solves op(A) X = B by LU factorization, with equilibration, a condition estimate, refinement and error bounds.',
)
  .with(factorOption)
  .with(operation)
  .with(order)
  .with(columnCount)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], EQUILIBRATED, whenEquilibrated)
  .matrix('af', 'ldaf', 'inout', ({ n }) => [n, n], `L and U, as getrf leaves them. ${GIVEN_OR_MADE}`, {
    ...givenOrMade,
    whole: true,
  })
  .with(generalExpertTail)
  .runs(({ fact, trans, a, af, ipiv, equed, r, c, b, x, ferr, berr, growth }) => {
    const elimination = { lu: wholeMatrix(af), factor: (): number => getrf(af, ipiv), factors: luFactors(af, ipiv) };
    return solveGeneral(fact, trans, wholeMatrix(a), elimination, { equed, r, c }, { b, x, ferr, berr }, growth);
  });
