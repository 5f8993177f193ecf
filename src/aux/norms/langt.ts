import { routine } from '../../core/routine';
import { abs } from '../../core/scalar';
import { normFlag, normResult, squareOrder } from './arguments';
import { tridiagonalNorm } from './method/tridiagonal-norms';

routine({ s: 'slangt', d: 'dlangt', c: 'clangt', z: 'zlangt' }, 'A norm of a tridiagonal matrix.')
  .with(normFlag)
  .with(squareOrder)
  .vector('dl', 'in', ({ n }) => Math.max(0, n - 1), 'The subdiagonal.')
  .vector('d', 'in', ({ n }) => n, 'The diagonal.')
  .vector('du', 'in', ({ n }) => Math.max(0, n - 1), 'The superdiagonal.')
  .with(normResult)
  .runs(({ norm, n, dl, d, du }) => tridiagonalNorm(norm, n, dl, (i) => abs(d.get(i)), du));
