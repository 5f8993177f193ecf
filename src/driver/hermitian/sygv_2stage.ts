import { routine } from '../../core/routine';
import { problemType } from '../../lapack/hermitian/arguments';
import {
  PENCIL,
  PENCIL_FAILED,
  TWO_STAGES,
  allValues,
  definiteMatrix,
  denseScratch,
  iterationWork,
  keptMatrix,
  valuesJob,
} from './arguments';
import { inTwoStages, ofPencil } from './method/reductions';
import { solveAll } from './method/solve';

routine(
  { s: 'ssygv_2stage', d: 'dsygv_2stage', c: 'chegv_2stage', z: 'zhegv_2stage' },
  `All eigenvalues of a ${PENCIL}, ${TWO_STAGES}.`,
)
  .with(problemType)
  .with(valuesJob)
  .with(keptMatrix)
  .with(definiteMatrix)
  .with(allValues)
  .with(iterationWork(true))
  .info(PENCIL_FAILED)
  .with(denseScratch)
  .runs(({ itype, jobz, uplo, a, b, w }) => solveAll(ofPencil(itype, uplo, a, b, inTwoStages), jobz, w));
