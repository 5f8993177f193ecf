import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { normFlag, normResult, squareOrder } from './arguments';
import { tridiagonalNorm } from './method/tridiagonal-norms';

routine(
  { s: 'slanst', d: 'dlanst', c: 'clanht', z: 'zlanht' },
  COMPLEX ? 'A norm of a Hermitian tridiagonal matrix.' : 'A norm of a symmetric tridiagonal matrix.',
)
  .with(normFlag)
  .with(squareOrder)
  .realVector('d', 'in', ({ n }) => n, 'The diagonal.')
  .vector('e', 'in', ({ n }) => Math.max(0, n - 1), 'The elements beside it.')
  .with(normResult)
  .runs(({ norm, n, d, e }) => tridiagonalNorm(norm, n, e, (i) => Math.abs(d.get(i)), e));
