import { routine } from '../../core/routine';
import { problemType } from '../../lapack/hermitian/arguments';
import { vectorJob } from '../../lapack/tridiagonal/arguments';
import {
  ALL,
  PENCIL,
  PENCIL_FAILED,
  allValues,
  definiteMatrix,
  denseDivisionWork,
  denseScratch,
  normalization,
  overwrittenInPencil,
} from './arguments';
import { ofPencil } from './method/reductions';
import { solveOver } from './method/solve';

routine({ s: 'ssygvd', d: 'dsygvd', c: 'chegvd', z: 'zhegvd' }, `${ALL} of a ${PENCIL}, by divide and conquer.`)
  .with(normalization)
  .with(problemType)
  .with(vectorJob)
  .with(overwrittenInPencil)
  .with(definiteMatrix)
  .with(allValues)
  .with(denseDivisionWork(false))
  .info(PENCIL_FAILED)
  .with(denseScratch)
  .runs(({ itype, jobz, uplo, a, b, w }) => solveOver(ofPencil(itype, uplo, a, b), jobz, w, a));
