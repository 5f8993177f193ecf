import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { FAILED, TWO_STAGES, allValues, denseScratch, iterationWork, keptMatrix, valuesJob } from './arguments';
import { inTwoStages } from './method/reductions';
import { solveAll } from './method/solve';

routine(
  { s: 'ssyev_2stage', d: 'dsyev_2stage', c: 'cheev_2stage', z: 'zheev_2stage' },
  `All eigenvalues of a ${HERMITIAN} matrix, ${TWO_STAGES}.`,
)
  .with(valuesJob)
  .with(keptMatrix)
  .with(allValues)
  .with(iterationWork(true))
  .info(FAILED)
  .with(denseScratch)
  .runs(({ jobz, uplo, a, w }) => solveAll(inTwoStages(uplo, a), jobz, w));
