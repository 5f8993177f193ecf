import { routine } from '../../core/routine';
import { ALL, PENCIL, PENCIL_FAILED, denseDivisionWork, denseScratch, overwrittenPencil } from './arguments';
import { ofPencil } from './method/reductions';
import { solveOver } from './method/solve';

routine({ s: 'ssygvd', d: 'dsygvd', c: 'chegvd', z: 'zhegvd' }, `${ALL} of a ${PENCIL}, by divide and conquer.`)
  .with(overwrittenPencil)
  .with(denseDivisionWork(false))
  .info(PENCIL_FAILED)
  .with(denseScratch)
  .runs(({ itype, jobz, uplo, a, b, w }) => solveOver(ofPencil(itype, uplo, a, b), jobz, w, a));
