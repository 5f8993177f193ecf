import { routine } from '../../core/routine';
import { vectorJob } from '../../lapack/tridiagonal/arguments';
import { ALL, PENCIL, PENCIL_FAILED, allResults, bandDivisionWork, bandPencil, vectorScratch } from './arguments';
import { ofBandPencil } from './method/reductions';
import { solveAll } from './method/solve';

routine(
  { s: 'ssbgvd', d: 'dsbgvd', c: 'chbgvd', z: 'zhbgvd' },
  `${ALL} of A x = lambda B x, a banded ${PENCIL}, by divide and conquer.`,
)
  .with(vectorJob)
  .with(bandPencil)
  .with(allResults)
  .with(bandDivisionWork)
  .info(PENCIL_FAILED)
  .with(vectorScratch)
  .runs(({ jobz, ab, bb, w }) => solveAll(ofBandPencil(ab, bb, jobz === 'V'), jobz, w));
