import { partsAsRows } from '../../core/real-parts';
import { routine } from '../../core/routine';
import type { Matrix, RealMatrix, RealVector } from '../../core/views';
import { clone, copy } from '../../kernels/copy';
import { orientation } from './arguments';
import { readBidiagonal } from './method/bidiagonal/bidiagonal';
import { writeValues } from '../../kernels/values';
import { solveAsReference } from './method/bidiagonal/solve';

function bdsqr(uplo: 'U' | 'L', d: RealVector, e: RealVector, vt: Matrix, u: Matrix, c: Matrix): { info: number } {
  const b = readBidiagonal(d, e);
  const [v, cTransposed] = [clone(vt.transposed()), clone(c.transposed())];
  const [left, right] = [targets(u, cTransposed), targets(v)];
  const info = uplo === 'U' ? solveAsReference(b, left, right, false) : solveAsReference(b, right, left, true);
  copy(v, vt.transposed());
  copy(cTransposed, c.transposed());
  writeValues(b.d, d);
  writeValues(b.e, e);
  return { info };
}

function targets(...matrices: Matrix[]): RealMatrix[] {
  return matrices.filter(({ rows }) => rows > 0).map(partsAsRows);
}

routine(
  { s: 'sbdsqr', d: 'dbdsqr', c: 'cbdsqr', z: 'zbdsqr' },
  'The SVD B = Q S P^T of a real bidiagonal matrix, to high relative accuracy: by QR iteration, or by dqds if no vectors are wanted.',
)
  .with(orientation)
  .size('n', 'The order of B.')
  .size('ncvt', 'Columns of VT.')
  .size('nru', 'Rows of U.')
  .size('ncc', 'Columns of C.')
  .realVector('d', 'inout', ({ n }) => n, 'The diagonal of B; afterwards the singular values, in decreasing order.')
  .finite('d')
  .realVector('e', 'inout', ({ n }) => n - 1, 'The n - 1 elements beside it; afterwards zeros.')
  .finite('e')
  .matrix('vt', 'ldvt', 'inout', ({ n, ncvt }) => [ncvt > 0 ? n : 0, ncvt], 'VT, n x ncvt; afterwards P^T VT.')
  .finite('vt')
  .matrix('u', 'ldu', 'inout', ({ n, nru }) => [nru, n], 'U, nru x n; afterwards U Q.')
  .finite('u')
  .matrix('c', 'ldc', 'inout', ({ n, ncc }) => [ncc > 0 ? n : 0, ncc], 'C, n x ncc; afterwards Q^T C.')
  .finite('c')
  .workspace('work', 'real')
  .spells({ work: ['work', 'work', 'rwork', 'rwork'] })
  .info('i > 0 if i elements of e did not converge to zero; d and e then hold a matrix with the same singular values.')
  .skips(({ n }) => n === 0)
  .scratch(({ n, ncvt, ncc }) => n * (ncvt + ncc))
  .runs(({ uplo, d, e, vt, u, c }) => bdsqr(uplo, d, e, vt, u, c));
