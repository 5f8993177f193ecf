import { routine } from '../../core/routine';
import { rangeFlag, vectorJob } from '../../lapack/tridiagonal/arguments';
import {
  PENCIL,
  PENCIL_FAILED,
  SELECTED,
  bandPencil,
  failures,
  rangeAndResults,
  transformation,
  vectorScratch,
} from './arguments';
import { ofBandPencil } from './method/reductions';
import { solveExpertly } from './method/solve';

routine({ s: 'ssbgvx', d: 'dsbgvx', c: 'chbgvx', z: 'zhbgvx' }, `${SELECTED} of A x = lambda B x, a banded ${PENCIL}.`)
  .with(vectorJob)
  .with(rangeFlag)
  .with(bandPencil)
  .with(transformation)
  .with(rangeAndResults)
  .workspace('work')
  .with(failures)
  .info(PENCIL_FAILED)
  .with(vectorScratch)
  .runs(({ jobz, range, ab, bb, q, vl, vu, il, iu, w, ifail }) =>
    solveExpertly(ofBandPencil(ab, bb, jobz === 'V'), jobz, { range, vl, vu, il, iu }, w, ifail, { q }),
  );
