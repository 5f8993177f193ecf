import { scaleByPowerOfTwo } from '../../aux/scaling/lascl';
import { scaleUpper } from '../../aux/scaling/method/safe-range';
import { clearBelowDiagonal } from '../../aux/storage/laset';
import { gemm } from '../../blas/level3/gemm';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE } from '../../core/scalar';
import { scratchVector } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { clone, copy } from '../../kernels/copy';
import { ggrqf } from '../../lapack/qr/ggrqf';
import { confine, excess, magnitude } from '../../lapack/qr/method/guards';
import { applyInBlocks } from '../../lapack/qr/ormqr';
import { ormrq } from '../../lapack/qr/ormrq';
import { constrainedWork } from './arguments';
import { backSubstitute, firstZeroPivot } from './method/full-rank';
import { scaleCorner } from './method/scaling';

/**
 * The null-space method. With B = (0 T) Q and A = Z R Q, the constraint fixes the last p elements of Q x, and the others
 * clear the first rows of Z^H c - R Q x. Returns INFO.
 */
function solveConstrained(a: Matrix, b: Matrix, c: Matrix, d: Matrix, x: Matrix): number {
  const free = b.cols - b.rows;
  const [tauq, tauz] = [scratchVector(b.rows), scratchVector(Math.min(a.rows, a.cols))];
  ggrqf(b, tauq, a, tauz);
  if (firstZeroPivot(b.from(0, free)) > 0) return 1;
  if (firstZeroPivot(a.sliceColumns(0, free)) > 0) return 2;

  const fixed = x.from(free, 0);
  copy(d, fixed);
  backSubstitute(b.from(0, free), fixed);
  applyInBlocks(true, a, tauz, c);
  const coupling = clone(a.block(0, free, tauz.length, b.rows));
  clearBelowDiagonal(coupling.from(free, 0));
  gemm(MINUS_ONE, coupling, fixed, ONE, c.sliceRows(0, coupling.rows));
  backSubstitute(a, c.sliceRows(0, free));
  copy(c.sliceRows(0, free), x);
  ormrq('L', 'C', b, tauq, x);
  return 0;
}

function gglse(a: Matrix, b: Matrix, c: Matrix, d: Matrix, x: Matrix): number {
  // A and B have scales of their own, but c and d must agree on that of x.
  const [ofA, ofB] = [confine(a), confine(b)];
  const ofX = excess(Math.max(magnitude(c) - ofA, magnitude(d) - ofB));
  scaleByPowerOfTwo(c, -ofA - ofX);
  scaleByPowerOfTwo(d, -ofB - ofX);
  const info = solveConstrained(a, b, c, d, x);
  scaleUpper(a, ofA);
  scaleCorner(b, ofB);
  const solved = info === 0 ? b.cols - b.rows : 0;
  scaleByPowerOfTwo(c.sliceRows(0, solved), ofX);
  scaleByPowerOfTwo(c.from(solved, 0), ofA + ofX);
  if (info === 0) scaleByPowerOfTwo(x, ofX);
  return info;
}

routine({ s: 'sgglse', d: 'dgglse', c: 'cgglse', z: 'zgglse' }, 'Minimizes |c - A x| subject to B x = d.')
  .remarks(
    'The solution is unique if B has full row rank and (A; B) has full column rank. Only an exact zero on the diagonal of a triangular factor is noticed.',
  )
  .size('m', 'Rows of A.')
  .size('n', 'Columns of A and B.')
  .size('p', 'Rows of B.')
  .require('p', ({ m, n, p }) => p <= n && p >= n - m, 'between n - m and n')
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards the T of ggrqf in its upper trapezoid.')
  .matrix(
    'b',
    'ldb',
    'inout',
    ({ p, n }) => [p, n],
    'B; afterwards the R of ggrqf in the upper triangle of its last p columns.',
  )
  .vector('c', 'inout', ({ m }) => m, 'c; afterwards its elements from n - p + 1 on have the norm of the residual.')
  .vector('d', 'inout', ({ p }) => p, 'd. It is undefined afterwards.', { stores: () => false })
  .vector('x', 'out', ({ n }) => n, 'The solution.')
  .with(constrainedWork)
  .info('1 if B does not have full row rank; 2 if (A; B) does not have full column rank.')
  .skips(({ n }) => n === 0)
  .sample({ p: 2 })
  .runs(({ a, b, c, d, x }) => ({ info: gglse(a, b, c.asColumn(), d.asColumn(), x.asColumn()) }));
