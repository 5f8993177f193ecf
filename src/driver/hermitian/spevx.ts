import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { rangeFlag, selectedScratch, vectorJob } from '../../lapack/tridiagonal/arguments';
import { FAILED, SELECTED, failures, packedMatrix, rangeAndResults } from './arguments';
import { ofDense } from './method/reductions';
import { solveExpertly } from './method/solve';

routine({ s: 'sspevx', d: 'dspevx', c: 'chpevx', z: 'zhpevx' }, `${SELECTED} of a packed ${HERMITIAN} matrix.`)
  .with(vectorJob)
  .with(rangeFlag)
  .with(packedMatrix)
  .with(rangeAndResults)
  .workspace('work')
  .with(failures)
  .info(FAILED)
  .with(selectedScratch)
  .runs(({ jobz, range, uplo, ap, vl, vu, il, iu, w, ifail }) =>
    solveExpertly(ofDense(uplo, ap), jobz, { range, vl, vu, il, iu }, w, ifail),
  );
