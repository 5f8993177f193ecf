import { clearBelowDiagonal } from '../../aux/storage/laset';
import { trsm } from '../../blas/level3/trsm';
import { order, square } from '../../core/arguments';
import { routine } from '../../core/routine';
import { ONE } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import { TRIANGLE_LEAF } from '../../core/tuning';
import type { Matrix } from '../../core/views';
import { clone } from '../../kernels/copy';
import { swap } from '../../kernels/vector';
import { trtri } from '../triangular/trtri';

/** Turns the factors into A^-1 = U^-1 L^-1 P. Returns 0, or the first zero on the diagonal of U, counted from 1. */
export function getri(lu: Matrix, pivots: Int32Array): number {
  const info = trtri('U', 'N', lu);
  if (info > 0) return info;
  const start = mark();
  const l = clone(lu);
  clearBelowDiagonal(lu);
  trsm('R', { matrix: l, upper: false, unit: true }, ONE, lu);
  release(start);
  for (let j = lu.cols - 1; j >= 0; j--) if (pivots[j] !== j + 1) swap(lu.column(j), lu.column(pivots[j] - 1));
  return 0;
}

routine({ s: 'sgetri', d: 'dgetri', c: 'cgetri', z: 'zgetri' }, 'Inverts a matrix from its factors of getrf.')
  .with(order)
  .with(square('a', 'inout', 'L and U, as getrf leaves them; afterwards the inverse of A.'))
  .pivots('ipiv', 'in', ({ n }) => n, 'rows', 'The pivots of getrf.')
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => Math.max(1, n), { asks: ({ n }) => Math.max(1, 64 * n) })
  .info('i > 0 if U(i,i) is the first pivot that is exactly zero; nothing is then computed.')
  .scratch(({ n }) => n * n)
  .blocked(TRIANGLE_LEAF)
  .runs(({ a, ipiv }) => ({ info: getri(a, ipiv) }));
