import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { vectorJob } from '../../lapack/tridiagonal/arguments';
import { ALL, FAILED, allResults, denseScratch, packedMatrix, plainWork } from './arguments';
import { ofDense } from './method/reductions';
import { solveAll } from './method/solve';

routine({ s: 'sspev', d: 'dspev', c: 'chpev', z: 'zhpev' }, `${ALL} of a packed ${HERMITIAN} matrix.`)
  .with(vectorJob)
  .with(packedMatrix)
  .with(allResults)
  .with(plainWork)
  .info(FAILED)
  .with(denseScratch)
  .runs(({ jobz, uplo, ap, w }) => solveAll(ofDense(uplo, ap), jobz, w));
