import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { vectorJob } from '../../lapack/tridiagonal/arguments';
import { ALL, FAILED, allResults, bandMatrix, plainWork, vectorScratch } from './arguments';
import { ofBand } from './method/reductions';
import { solveAll } from './method/solve';

routine({ s: 'ssbev', d: 'dsbev', c: 'chbev', z: 'zhbev' }, `${ALL} of a ${HERMITIAN} band matrix.`)
  .with(vectorJob)
  .with(bandMatrix)
  .with(allResults)
  .with(plainWork)
  .info(FAILED)
  .with(vectorScratch)
  .runs(({ jobz, ab, w }) => solveAll(ofBand(ab, jobz === 'V'), jobz, w));
