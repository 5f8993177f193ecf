import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { rangeFlag } from '../../lapack/tridiagonal/arguments';
import { FAILED, TWO_STAGES, denseScratch, expertWork, keptMatrix, rangeAndResults, valuesJob } from './arguments';
import { inTwoStages } from './method/reductions';
import { solveExpertly } from './method/solve';

routine(
  { s: 'ssyevx_2stage', d: 'dsyevx_2stage', c: 'cheevx_2stage', z: 'zheevx_2stage' },
  `Selected eigenvalues of a ${HERMITIAN} matrix, ${TWO_STAGES}.`,
)
  .with(valuesJob)
  .with(rangeFlag)
  .with(keptMatrix)
  .with(rangeAndResults)
  .with(expertWork(true))
  .info(FAILED)
  .with(denseScratch)
  .runs(({ jobz, range, uplo, a, vl, vu, il, iu, w, ifail }) =>
    solveExpertly(inTwoStages(uplo, a), jobz, { range, vl, vu, il, iu }, w, ifail),
  );
