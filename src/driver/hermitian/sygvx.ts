import { routine } from '../../core/routine';
import { problemType } from '../../lapack/hermitian/arguments';
import { rangeFlag, selectedScratch, vectorJob } from '../../lapack/tridiagonal/arguments';
import {
  PENCIL,
  PENCIL_FAILED,
  SELECTED,
  definiteMatrix,
  expertWork,
  keptMatrix,
  normalization,
  rangeAndResults,
} from './arguments';
import { ofPencil } from './method/reductions';
import { solveExpertly } from './method/solve';

routine({ s: 'ssygvx', d: 'dsygvx', c: 'chegvx', z: 'zhegvx' }, `${SELECTED} of a ${PENCIL}.`)
  .with(normalization)
  .with(problemType)
  .with(vectorJob)
  .with(rangeFlag)
  .with(keptMatrix)
  .with(definiteMatrix)
  .with(rangeAndResults)
  .with(expertWork(false))
  .info(PENCIL_FAILED)
  .with(selectedScratch)
  .runs(({ itype, jobz, range, uplo, a, b, vl, vu, il, iu, w, ifail }) =>
    solveExpertly(ofPencil(itype, uplo, a, b), jobz, { range, vl, vu, il, iu }, w, ifail),
  );
