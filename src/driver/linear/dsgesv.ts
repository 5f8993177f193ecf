import { columnCount, order, square } from '../../core/arguments';
import { single } from '../../core/precision';
import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { PIVOTS, SINGULAR } from '../../lapack/lu/arguments';
import { getrf } from '../../lapack/lu/getrf';
import { getrs } from '../../lapack/lu/getrs';
import { gesv } from './gesv';
import { mixedSolutions, refineFromSingle, solveInDouble } from './method/mixed';

export function dsgesv(a: Matrix, pivots: Int32Array, b: Matrix, x: Matrix): { iter: number; info: number } {
  const iter = refineFromSingle(a, b, x, {
    factor: (narrowed) => single(getrf)(narrowed, pivots),
    solve: (lu, r) => single(getrs)('N', lu, pivots, r),
  });
  return { iter, info: iter >= 0 ? 0 : solveInDouble(b, x, (r) => gesv(a, pivots, r)) };
}

routine(
  { d: 'dsgesv', z: 'zcgesv' },
  'Solves A X = B by LU factorization in single precision and refinement, or else as gesv does.',
)
  .with(order)
  .with(columnCount)
  .with(square('a', 'inout', 'A; afterwards L and U if iter < 0.'))
  .integers('ipiv', 'out', ({ n }) => n, `${PIVOTS} They are those of the last factorization.`)
  .with(mixedSolutions)
  .info(SINGULAR)
  .scratch(({ n, nrhs }) => n * (n / 2 + 4 * nrhs))
  .runs(({ a, ipiv, b, x }) => dsgesv(a, ipiv, b, x));
