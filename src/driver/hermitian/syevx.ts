import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { rangeFlag, selectedScratch, vectorJob } from '../../lapack/tridiagonal/arguments';
import { FAILED, SELECTED, expertWork, keptMatrix, rangeAndResults } from './arguments';
import { ofDense } from './method/reductions';
import { solveExpertly } from './method/solve';

routine({ s: 'ssyevx', d: 'dsyevx', c: 'cheevx', z: 'zheevx' }, `${SELECTED} of a ${HERMITIAN} matrix.`)
  .with(vectorJob)
  .with(rangeFlag)
  .with(keptMatrix)
  .with(rangeAndResults)
  .with(expertWork(false))
  .info(FAILED)
  .with(selectedScratch)
  .runs(({ jobz, range, uplo, a, vl, vu, il, iu, w, ifail }) =>
    solveExpertly(ofDense(uplo, a), jobz, { range, vl, vu, il, iu }, w, ifail),
  );
