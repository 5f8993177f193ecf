import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { FAILED, TWO_STAGES, allValues, denseDivisionWork, denseScratch, keptMatrix, valuesJob } from './arguments';
import { inTwoStages } from './method/reductions';
import { solveAll } from './method/solve';

routine(
  { s: 'ssyevd_2stage', d: 'dsyevd_2stage', c: 'cheevd_2stage', z: 'zheevd_2stage' },
  `All eigenvalues of a ${HERMITIAN} matrix, ${TWO_STAGES}.`,
)
  .with(valuesJob)
  .with(keptMatrix)
  .with(allValues)
  .with(denseDivisionWork(true))
  .info(FAILED)
  .with(denseScratch)
  .runs(({ jobz, uplo, a, w }) => solveAll(inTwoStages(uplo, a), jobz, w));
