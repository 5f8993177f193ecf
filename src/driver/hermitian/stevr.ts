import { routine } from '../../core/routine';
import { keptTridiagonal, rangeFlag, selectedScratch, supports, vectorJob } from '../../lapack/tridiagonal/arguments';
import { inLinearTime } from '../../lapack/tridiagonal/method/methods';
import { FAILED, SELECTED, rangeAndResults, supportLists } from './arguments';
import { ofTridiagonal } from './method/reductions';
import { solveWithSupports } from './method/solve';

routine(
  { s: 'sstevr', d: 'dstevr' },
  `${SELECTED} of a symmetric tridiagonal matrix, with the supports of the vectors.`,
)
  .with(vectorJob)
  .with(rangeFlag)
  .with(keptTridiagonal)
  .with(rangeAndResults)
  .with(supports)
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => Math.max(1, 20 * n))
  .with(supportLists)
  .info(FAILED)
  .with(selectedScratch)
  .runs(({ jobz, range, d, e, vl, vu, il, iu, w, isuppz }) =>
    solveWithSupports(ofTridiagonal(d, e), jobz, { range, vl, vu, il, iu }, w, isuppz, inLinearTime),
  );
