import { routine } from '../../core/routine';
import { diagonalsOf } from '../../kernels/copy';
import { fullStorage, normFlag, normResult } from './arguments';
import { generalNorm } from './method/band-norms';

routine({ s: 'slanhs', d: 'dlanhs', c: 'clanhs', z: 'zlanhs' }, 'A norm of an upper Hessenberg matrix.')
  .with(normFlag)
  .with(fullStorage)
  .with(normResult)
  .runs(({ norm, n, a }) => generalNorm(norm, diagonalsOf(a, 1, n)));
