import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { FAILED, allResults, bandMatrix, divisionLists, twoStageBandWork, valuesJob } from './arguments';
import { ofBand } from './method/reductions';
import { solveAll } from './method/solve';

routine(
  { s: 'ssbevd_2stage', d: 'dsbevd_2stage', c: 'chbevd_2stage', z: 'zhbevd_2stage' },
  `All eigenvalues of a ${HERMITIAN} band matrix, which needs only the second of two stages.`,
)
  .with(valuesJob)
  .with(bandMatrix)
  .with(allResults)
  .with(twoStageBandWork)
  .with(divisionLists)
  .info(FAILED)
  .runs(({ jobz, ab, w }) => solveAll(ofBand(ab, false), jobz, w));
