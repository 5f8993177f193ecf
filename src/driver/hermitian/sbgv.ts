import { routine } from '../../core/routine';
import { vectorJob } from '../../lapack/tridiagonal/arguments';
import { ALL, PENCIL, PENCIL_FAILED, allResults, bandPencil, plainWork, vectorScratch } from './arguments';
import { ofBandPencil } from './method/reductions';
import { solveAll } from './method/solve';

routine({ s: 'ssbgv', d: 'dsbgv', c: 'chbgv', z: 'zhbgv' }, `${ALL} of A x = lambda B x, a banded ${PENCIL}.`)
  .with(vectorJob)
  .with(bandPencil)
  .with(allResults)
  .with(plainWork)
  .info(PENCIL_FAILED)
  .with(vectorScratch)
  .runs(({ jobz, ab, bb, w }) => solveAll(ofBandPencil(ab, bb, jobz === 'V'), jobz, w));
