import { triangle } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE, div, neg } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { invertOnSimd } from '../../kernels/band';
import { multiplyByTriangle } from '../../kernels/triangular-vector';
import { scale } from '../../kernels/vector';
import { INVERTED, triangular } from './arguments';
import type { Diag } from './method/factors';

/** T = T^-1, a column at a time: from the first of an upper triangle, and from the last of a lower one. */
export function trti2(uplo: 'U' | 'L', diag: Diag, t: Matrix): void {
  if (invertOnSimd(uplo, diag, t)) return;
  for (let done = 0; done < t.cols; done++) {
    const j = uplo === 'U' ? done : t.cols - 1 - done;
    const first = uplo === 'U' ? 0 : j + 1;
    const column = t.column(j, first, first + done);
    multiplyByTriangle('N', diag, fullTriangle(uplo, t.block(first, first, done, done)), column);
    if (diag === 'N') t.set(j, j, div(ONE, t.get(j, j)));
    scale(diag === 'N' ? neg(t.get(j, j)) : MINUS_ONE, column);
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
