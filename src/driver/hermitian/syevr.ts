import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { rangeFlag, selectedScratch, supports, vectorJob } from '../../lapack/tridiagonal/arguments';
import { FAILED, SELECTED, keptMatrix, rangeAndResults, supportWork } from './arguments';
import { ofDense } from './method/reductions';
import { solveWithSupports } from './method/solve';

routine(
  { s: 'ssyevr', d: 'dsyevr', c: 'cheevr', z: 'zheevr' },
  `${SELECTED} of a ${HERMITIAN} matrix, with the supports of the vectors.`,
)
  .with(vectorJob)
  .with(rangeFlag)
  .with(keptMatrix)
  .with(rangeAndResults)
  .with(supports)
  .with(supportWork(false))
  .info(FAILED)
  .with(selectedScratch)
  .runs(({ jobz, range, uplo, a, vl, vu, il, iu, w, isuppz }) =>
    solveWithSupports(ofDense(uplo, a), jobz, { range, vl, vu, il, iu }, w, isuppz),
  );
