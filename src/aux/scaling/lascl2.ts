import { routine } from '../../core/routine';
import { mulReal } from '../../core/scalar';
import type { Matrix, RealVector } from '../../core/views';

/** X = D X. */
export function lascl2(d: RealVector, x: Matrix): void {
  for (let j = 0; j < x.cols; j++) for (let i = 0; i < x.rows; i++) x.set(i, j, mulReal(x.get(i, j), d.get(i)));
}

routine({ s: 'slascl2', d: 'dlascl2', c: 'clascl2', z: 'zlascl2' }, 'Scales the rows of a matrix: X = D X.')
  .count('m', 'Rows of X.')
  .count('n', 'Columns of X.')
  .realVector('d', 'in', ({ m }) => m, 'The diagonal of D.')
  .matrix('x', 'ldx', 'inout', ({ m, n }) => [m, n], 'X; afterwards D X.', { lenient: true })
  .skips(({ m, n }) => m === 0 || n === 0)
  .inPlace()
  .runs(({ d, x }) => lascl2(d, x));
