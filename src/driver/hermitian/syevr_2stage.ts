import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { rangeFlag, supports } from '../../lapack/tridiagonal/arguments';
import { FAILED, TWO_STAGES, denseScratch, keptMatrix, rangeAndResults, supportWork, valuesJob } from './arguments';
import { inTwoStages } from './method/reductions';
import { solveWithSupports } from './method/solve';

routine(
  { s: 'ssyevr_2stage', d: 'dsyevr_2stage', c: 'cheevr_2stage', z: 'zheevr_2stage' },
  `Selected eigenvalues of a ${HERMITIAN} matrix, ${TWO_STAGES}.`,
)
  .with(valuesJob)
  .with(rangeFlag)
  .with(keptMatrix)
  .with(rangeAndResults)
  .with(supports)
  .with(supportWork(true))
  .info(FAILED)
  .with(denseScratch)
  .runs(({ jobz, range, uplo, a, vl, vu, il, iu, w, isuppz }) =>
    solveWithSupports(inTwoStages(uplo, a), jobz, { range, vl, vu, il, iu }, w, isuppz),
  );
