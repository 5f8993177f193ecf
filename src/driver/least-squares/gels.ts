import { routine } from '../../core/routine';
import { ZERO_PIVOT, fullRankSystem, fullRankWork } from './arguments';
import { householderQr, solveFullRank } from './method/full-rank';

routine(
  { s: 'sgels', d: 'dgels', c: 'cgels', z: 'zgels' },
  'Solves an overdetermined or underdetermined system op(A) X = B of full rank, by QR or LQ.',
)
  .with(fullRankSystem)
  .with(fullRankWork)
  .info(ZERO_PIVOT)
  .runs(({ trans, a, b }) => ({ info: solveFullRank(householderQr, trans !== 'N', a, b) }));
