import { routine } from '../../core/routine';
import { problemType } from '../../lapack/hermitian/arguments';
import { rangeFlag, selectedScratch, vectorJob } from '../../lapack/tridiagonal/arguments';
import { PENCIL, PENCIL_FAILED, SELECTED, failures, packedPencil, rangeAndResults } from './arguments';
import { ofPencil } from './method/reductions';
import { solveExpertly } from './method/solve';

routine({ s: 'sspgvx', d: 'dspgvx', c: 'chpgvx', z: 'zhpgvx' }, `${SELECTED} of a packed ${PENCIL}.`)
  .with(problemType)
  .with(vectorJob)
  .with(rangeFlag)
  .with(packedPencil)
  .with(rangeAndResults)
  .workspace('work')
  .with(failures)
  .info(PENCIL_FAILED)
  .with(selectedScratch)
  .runs(({ itype, jobz, range, uplo, ap, bp, vl, vu, il, iu, w, ifail }) =>
    solveExpertly(ofPencil(itype, uplo, ap, bp), jobz, { range, vl, vu, il, iu }, w, ifail),
  );
