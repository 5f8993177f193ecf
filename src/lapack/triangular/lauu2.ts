import { settleDiagonal } from '../../blas/level3/method/symmetric';
import { storedTriangle, triangle } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { ONE, conj } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { byColumns, clone } from '../../kernels/copy';
import { addMatrixTimesVector } from '../../kernels/matrix-vector';
import { isTinyTriangle, sweepTiny } from '../../kernels/tiny-product';
import { scale } from '../../kernels/vector';

/**
 * U = U U^H, a column at a time: column j of the product needs only the columns from j on. It may overwrite the other
 * triangle.
 */
export function lauu2(u: Matrix): void {
  if (isTinyTriangle(u, u)) {
    const start = mark();
    sweepTiny(false, true, false, clone(u).conjugate(), u.transposed());
    release(start);
  } else {
    for (let j = 0; j < u.cols; j++) {
      const column = u.column(j, 0, j + 1);
      scale(conj(u.get(j, j)), column);
      addMatrixTimesVector(ONE, u.block(0, j + 1, j + 1, u.cols - j - 1), u.row(j, j + 1).conjugate(), column);
    }
  }
  settleDiagonal('C', u);
}

export const triangleTimesAdjoint = fragment()
  .with(storedTriangle)
  .with(triangle('a', 'inout', "U ('U') or L ('L'); afterwards that triangle of the product."))
  .info();

routine(
  { s: 'slauu2', d: 'dlauu2', c: 'clauu2', z: 'zlauu2' },
  'The product U U^H or L^H L of a triangular matrix, unblocked.',
)
  .with(triangleTimesAdjoint)
  .runs(({ uplo, a }) => byColumns(uplo === 'U' ? a : a.transposed(), lauu2));
