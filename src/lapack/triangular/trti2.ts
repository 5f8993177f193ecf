import { triangle } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE, div, neg } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { multiplyByTriangle } from '../../kernels/triangular-vector';
import { scale } from '../../kernels/vector';
import { INVERTED, triangular } from './arguments';
import type { Diag } from './method/factors';

/** T = T^-1, a column at a time. A lower triangle is an upper one with its rows and columns reversed. */
export function trti2(uplo: 'U' | 'L', diag: Diag, t: Matrix): void {
  const upper = uplo === 'U' ? t : t.reversed();
  for (let j = 0; j < t.cols; j++) {
    const column = upper.column(j, 0, j);
    multiplyByTriangle('N', diag, fullTriangle('U', upper.block(0, 0, j, j)), column);
    if (diag === 'N') upper.set(j, j, div(ONE, upper.get(j, j)));
    scale(diag === 'N' ? neg(upper.get(j, j)) : MINUS_ONE, column);
  }
}

routine(
  { s: 'strti2', d: 'dtrti2', c: 'ctrti2', z: 'ztrti2' },
  'Inverts a triangular matrix, unblocked. It does not test for singularity.',
)
  .with(triangular)
  .with(triangle('a', 'inout', INVERTED))
  .info()
  .runs(({ uplo, diag, a }) => trti2(uplo, diag, a));
