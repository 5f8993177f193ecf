import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { vectorJob } from '../../lapack/tridiagonal/arguments';
import { ALL, FAILED, allResults, bandDivisionWork, bandMatrix, vectorScratch } from './arguments';
import { ofBand } from './method/reductions';
import { solveAll } from './method/solve';

routine(
  { s: 'ssbevd', d: 'dsbevd', c: 'chbevd', z: 'zhbevd' },
  `${ALL} of a ${HERMITIAN} band matrix, by divide and conquer.`,
)
  .with(vectorJob)
  .with(bandMatrix)
  .with(allResults)
  .with(bandDivisionWork)
  .info(FAILED)
  .with(vectorScratch)
  .runs(({ jobz, ab, w }) => solveAll(ofBand(ab, jobz === 'V'), jobz, w));
