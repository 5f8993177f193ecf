import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { FAILED, allResults, bandMatrix, twoStageBandWork, valuesJob } from './arguments';
import { ofBand } from './method/reductions';
import { solveAll } from './method/solve';

routine(
  { s: 'ssbev_2stage', d: 'dsbev_2stage', c: 'chbev_2stage', z: 'zhbev_2stage' },
  `All eigenvalues of a ${HERMITIAN} band matrix, which needs only the second of two stages.`,
)
  .with(valuesJob)
  .with(bandMatrix)
  .with(allResults)
  .with(twoStageBandWork)
  .workspace('rwork', 'real', { only: 'complex' })
  .info(FAILED)
  .runs(({ jobz, ab, w }) => solveAll(ofBand(ab, false), jobz, w));
