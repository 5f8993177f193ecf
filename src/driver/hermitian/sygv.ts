import { routine } from '../../core/routine';
import { problemType } from '../../lapack/hermitian/arguments';
import { vectorJob } from '../../lapack/tridiagonal/arguments';
import {
  ALL,
  PENCIL,
  PENCIL_FAILED,
  allValues,
  definiteMatrix,
  denseScratch,
  iterationWork,
  normalization,
  overwrittenInPencil,
} from './arguments';
import { ofPencil } from './method/reductions';
import { solveOver } from './method/solve';

routine({ s: 'ssygv', d: 'dsygv', c: 'chegv', z: 'zhegv' }, `${ALL} of a ${PENCIL}.`)
  .with(normalization)
  .with(problemType)
  .with(vectorJob)
  .with(overwrittenInPencil)
  .with(definiteMatrix)
  .with(allValues)
  .with(iterationWork(false))
  .info(PENCIL_FAILED)
  .with(denseScratch)
  .runs(({ itype, jobz, uplo, a, b, w }) => solveOver(ofPencil(itype, uplo, a, b), jobz, w, a));
