import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { vectorJob } from '../../lapack/tridiagonal/arguments';
import { ALL, FAILED, allValues, denseScratch, iterationWork, overwrittenMatrix } from './arguments';
import { solveDense } from './method/solve';

routine({ s: 'ssyev', d: 'dsyev', c: 'cheev', z: 'zheev' }, `${ALL} of a ${HERMITIAN} matrix.`)
  .with(vectorJob)
  .with(overwrittenMatrix)
  .with(allValues)
  .with(iterationWork(false))
  .info(FAILED)
  .with(denseScratch)
  .runs(({ jobz, uplo, a, w }) => solveDense(jobz, uplo, a, w));
