import { updateTriangle } from '../../blas/level3/method/symmetric';
import { splitPoint, triangleOf } from '../../blas/level3/method/triangular';
import { trmm } from '../../blas/level3/trmm';
import { routine } from '../../core/routine';
import { ONE } from '../../core/scalar';
import { TRIANGLE_LEAF } from '../../core/tuning';
import type { Matrix } from '../../core/views';
import { byColumns } from '../../kernels/copy';
import { lauu2, triangleTimesAdjoint } from './lauu2';

/** U = U U^H, by halves. */
function timesAdjoint(u: Matrix): void {
  if (u.cols <= TRIANGLE_LEAF) return lauu2(u);
  const half = splitPoint(u.cols);
  const [leading, beside, trailing] = [
    u.block(0, 0, half, half),
    u.block(0, half, half, u.cols - half),
    u.from(half, half),
  ];
  timesAdjoint(leading);
  updateTriangle('C', 'U', 'N', ONE, beside, beside, ONE, leading);
  trmm('R', triangleOf('U', 'C', 'N', trailing.adjoint()), ONE, beside);
  timesAdjoint(trailing);
}

/** U = U U^H or L = L^H L. The second is the first for A^T. It may overwrite the other triangle. */
export function lauum(uplo: 'U' | 'L', a: Matrix): void {
  byColumns(uplo === 'U' ? a : a.transposed(), timesAdjoint);
}

routine({ s: 'slauum', d: 'dlauum', c: 'clauum', z: 'zlauum' }, 'The product U U^H or L^H L of a triangular matrix.')
  .with(triangleTimesAdjoint)
  .blocked(TRIANGLE_LEAF)
  .runs(({ uplo, a }) => lauum(uplo, a));
