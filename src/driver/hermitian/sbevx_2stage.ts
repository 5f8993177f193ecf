import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { rangeFlag } from '../../lapack/tridiagonal/arguments';
import {
  FAILED,
  bandMatrix,
  failures,
  rangeAndResults,
  transformation,
  twoStageBandWork,
  valuesJob,
} from './arguments';
import { ofBand } from './method/reductions';
import { solveExpertly } from './method/solve';

routine(
  { s: 'ssbevx_2stage', d: 'dsbevx_2stage', c: 'chbevx_2stage', z: 'zhbevx_2stage' },
  `Selected eigenvalues of a ${HERMITIAN} band matrix, which needs only the second of two stages.`,
)
  .with(valuesJob)
  .with(rangeFlag)
  .with(bandMatrix)
  .with(transformation)
  .with(rangeAndResults)
  .with(twoStageBandWork)
  .with(failures)
  .info(FAILED)
  .runs(({ jobz, range, ab, vl, vu, il, iu, w, ifail }) =>
    solveExpertly(ofBand(ab, false), jobz, { range, vl, vu, il, iu }, w, ifail),
  );
