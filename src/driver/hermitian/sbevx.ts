import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { rangeFlag, selectedScratch, vectorJob } from '../../lapack/tridiagonal/arguments';
import { FAILED, SELECTED, bandMatrix, failures, rangeAndResults, transformation } from './arguments';
import { ofBand } from './method/reductions';
import { solveExpertly } from './method/solve';

routine({ s: 'ssbevx', d: 'dsbevx', c: 'chbevx', z: 'zhbevx' }, `${SELECTED} of a ${HERMITIAN} band matrix.`)
  .with(vectorJob)
  .with(rangeFlag)
  .with(bandMatrix)
  .with(transformation)
  .with(rangeAndResults)
  .workspace('work')
  .with(failures)
  .info(FAILED)
  .with(selectedScratch)
  .runs(({ jobz, range, ab, q, vl, vu, il, iu, w, ifail }) =>
    solveExpertly(ofBand(ab, jobz === 'V'), jobz, { range, vl, vu, il, iu }, w, ifail, { q }),
  );
