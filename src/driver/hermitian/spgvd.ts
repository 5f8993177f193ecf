import { routine } from '../../core/routine';
import { problemType } from '../../lapack/hermitian/arguments';
import { vectorJob } from '../../lapack/tridiagonal/arguments';
import { ALL, PENCIL, PENCIL_FAILED, allResults, denseScratch, packedDivisionWork, packedPencil } from './arguments';
import { ofPencil } from './method/reductions';
import { solveAll } from './method/solve';

routine({ s: 'sspgvd', d: 'dspgvd', c: 'chpgvd', z: 'zhpgvd' }, `${ALL} of a packed ${PENCIL}, by divide and conquer.`)
  .with(problemType)
  .with(vectorJob)
  .with(packedPencil)
  .with(allResults)
  .with(packedDivisionWork(2))
  .info(PENCIL_FAILED)
  .with(denseScratch)
  .runs(({ itype, jobz, uplo, ap, bp, w }) => solveAll(ofPencil(itype, uplo, ap, bp), jobz, w));
