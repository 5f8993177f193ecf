import { routine } from '../../core/routine';
import { ALL, PENCIL, PENCIL_FAILED, denseScratch, iterationWork, overwrittenPencil } from './arguments';
import { ofPencil } from './method/reductions';
import { solveOver } from './method/solve';

routine({ s: 'ssygv', d: 'dsygv', c: 'chegv', z: 'zhegv' }, `${ALL} of a ${PENCIL}.`)
  .with(overwrittenPencil)
  .with(iterationWork(false))
  .info(PENCIL_FAILED)
  .with(denseScratch)
  .runs(({ itype, jobz, uplo, a, b, w }) => solveOver(ofPencil(itype, uplo, a, b), jobz, w, a));
