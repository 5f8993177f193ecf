import { routine } from '../../core/routine';
import { keptTridiagonal, rangeFlag, selectedScratch, vectorJob } from '../../lapack/tridiagonal/arguments';
import { inLinearTime } from '../../lapack/tridiagonal/method/methods';
import { FAILED, SELECTED, failures, rangeAndResults } from './arguments';
import { ofTridiagonal } from './method/reductions';
import { solveExpertly } from './method/solve';

routine({ s: 'sstevx', d: 'dstevx' }, `${SELECTED} of a symmetric tridiagonal matrix.`)
  .with(vectorJob)
  .with(rangeFlag)
  .with(keptTridiagonal)
  .with(rangeAndResults)
  .workspace('work')
  .with(failures)
  .info(FAILED)
  .with(selectedScratch)
  .runs(({ jobz, range, d, e, vl, vu, il, iu, w, ifail }) =>
    solveExpertly(ofTridiagonal(d, e), jobz, { range, vl, vu, il, iu }, w, ifail, { findPairs: inLinearTime }),
  );
