import { routine } from '../../core/routine';
import { HERMITIAN } from '../../lapack/hermitian/arguments';
import { vectorJob } from '../../lapack/tridiagonal/arguments';
import { ALL, FAILED, allResults, denseScratch, packedDivisionWork, packedMatrix } from './arguments';
import { ofDense } from './method/reductions';
import { solveAll } from './method/solve';

routine(
  { s: 'sspevd', d: 'dspevd', c: 'chpevd', z: 'zhpevd' },
  `${ALL} of a packed ${HERMITIAN} matrix, by divide and conquer.`,
)
  .with(vectorJob)
  .with(packedMatrix)
  .with(allResults)
  .with(packedDivisionWork(1))
  .info(FAILED)
  .with(denseScratch)
  .runs(({ jobz, uplo, ap, w }) => solveAll(ofDense(uplo, ap), jobz, w));
