import { routine } from '../../core/routine';
import { problemType } from '../../lapack/hermitian/arguments';
import { vectorJob } from '../../lapack/tridiagonal/arguments';
import { ALL, PENCIL, PENCIL_FAILED, allResults, denseScratch, packedPencil, plainWork } from './arguments';
import { ofPencil } from './method/reductions';
import { solveAll } from './method/solve';

routine({ s: 'sspgv', d: 'dspgv', c: 'chpgv', z: 'zhpgv' }, `${ALL} of a packed ${PENCIL}.`)
  .with(problemType)
  .with(vectorJob)
  .with(packedPencil)
  .with(allResults)
  .with(plainWork)
  .info(PENCIL_FAILED)
  .with(denseScratch)
  .runs(({ itype, jobz, uplo, ap, bp, w }) => solveAll(ofPencil(itype, uplo, ap, bp), jobz, w));
