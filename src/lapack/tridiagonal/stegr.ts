import { routine } from '../../core/routine';
import {
  NO_VECTORS,
  bounds,
  keptTridiagonal,
  rangeFlag,
  robustWork,
  selectedResults,
  selectedScratch,
  supports,
  tolerance,
  vectorJob,
} from './arguments';
import { stemr } from './stemr';

routine(
  { s: 'sstegr', d: 'dstegr', c: 'cstegr', z: 'zstegr' },
  'Selected eigenvalues and eigenvectors of a real symmetric tridiagonal matrix: stemr with an older list of arguments.',
)
  .with(vectorJob)
  .with(rangeFlag)
  .with(keptTridiagonal)
  .with(bounds)
  .with(tolerance)
  .with(selectedResults)
  .with(supports)
  .with(robustWork)
  .info(NO_VECTORS)
  .with(selectedScratch)
  .runs(({ jobz, range, d, e, vl, vu, il, iu, w, isuppz }) => stemr(jobz, d, e, { range, vl, vu, il, iu }, w, isuppz));
