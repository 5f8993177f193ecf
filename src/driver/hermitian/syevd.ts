import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { vectorJob } from '../../lapack/tridiagonal/arguments';
import { ALL, FAILED, allValues, denseDivisionWork, denseScratch, overwrittenMatrix } from './arguments';
import { solveDense } from './method/solve';

routine(
  { s: 'ssyevd', d: 'dsyevd', c: 'cheevd', z: 'zheevd' },
  `${ALL} of a ${HERMITIAN} matrix, by divide and conquer.`,
)
  .with(vectorJob)
  .with(overwrittenMatrix)
  .with(allValues)
  .with(denseDivisionWork(false))
  .info(FAILED)
  .with(denseScratch)
  .runs(({ jobz, uplo, a, w }) => solveDense(jobz, uplo, a, w));
