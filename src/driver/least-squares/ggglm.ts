import { scaleByPowerOfTwo } from '../../aux/scaling/lascl';
import { scaleUpper } from '../../aux/scaling/method/safe-range';
import { gemm } from '../../blas/level3/gemm';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE, ZERO } from '../../core/scalar';
import { scratchVector } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { copy, fill } from '../../kernels/copy';
import { ggqrf } from '../../lapack/qr/ggqrf';
import { confine } from '../../lapack/qr/method/guards';
import { applyInBlocks } from '../../lapack/qr/ormqr';
import { ormrq } from '../../lapack/qr/ormrq';
import { constrainedWork } from './arguments';
import { backSubstitute, firstZeroPivot } from './method/full-rank';
import { scaleCorner } from './method/scaling';

/**
 * Paige's method. With A = Q (R; 0) and B = Q T Z, the rows under R fix the last elements of Z y, the others are best
 * left at zero, and x makes up the rest. Returns INFO.
 */
function solveModel(a: Matrix, b: Matrix, d: Matrix, x: Matrix, y: Matrix): number {
  const { rows: n, cols: m } = a;
  const free = m + b.cols - n;
  const [tauq, tauz] = [scratchVector(m), scratchVector(Math.min(n, b.cols))];
  ggqrf(a, tauq, b, tauz);
  if (firstZeroPivot(b.from(m, free)) > 0) return 1;
  if (firstZeroPivot(a) > 0) return 2;

  applyInBlocks(true, a, tauq, d);
  const fixed = y.from(free, 0);
  fill(y, ZERO);
  copy(d.from(m, 0), fixed);
  backSubstitute(b.from(m, free), fixed);
  copy(d.sliceRows(0, m), x);
  gemm(MINUS_ONE, b.block(0, free, m, n - m), fixed, ONE, x);
  backSubstitute(a, x);
  ormrq('L', 'C', b.from(n - tauz.length, 0), tauz, y);
  return 0;
}

function ggglm(a: Matrix, b: Matrix, d: Matrix, x: Matrix, y: Matrix): number {
  const [ofA, ofB, ofD] = [confine(a), confine(b), confine(d)];
  const info = solveModel(a, b, d, x, y);
  scaleUpper(a, ofA);
  scaleCorner(b, ofB);
  if (info > 0) return info;
  scaleByPowerOfTwo(x, ofD - ofA);
  scaleByPowerOfTwo(y, ofD - ofB);
  return 0;
}

routine(
  { s: 'sggglm', d: 'dggglm', c: 'cggglm', z: 'zggglm' },
  'Solves the Gauss-Markov linear model: minimizes |y| subject to d = A x + B y.',
)
  .remarks(
    'The solution is unique if A has full column rank and (A B) has full row rank. Only an exact zero on the diagonal of a triangular factor is noticed.',
  )
  .size('n', 'Rows of A and B.')
  .size('m', 'Columns of A.')
  .require(
    'm',
    ({ m, n }) => m <= n,
    ({ n }) => `at most n = ${n}`,
  )
  .size('p', 'Columns of B.')
  .require('p', ({ m, n, p }) => p >= n - m, 'at least n - m')
  .matrix('a', 'lda', 'inout', ({ n, m }) => [n, m], 'A; afterwards the R of ggqrf in its upper triangle.')
  .matrix('b', 'ldb', 'inout', ({ n, p }) => [n, p], 'B; afterwards the T of ggqrf, which ends in its last corner.')
  .vector('d', 'inout', ({ n }) => n, 'd. It is undefined afterwards.', { stores: () => false })
  .vector('x', 'out', ({ m }) => m, 'The solution x.')
  .vector('y', 'out', ({ p }) => p, 'The solution y.')
  .with(constrainedWork)
  .info('1 if (A B) does not have full row rank; 2 if A does not have full column rank.')
  .sample({ m: 2 })
  .runs(({ a, b, d, x, y }) => ({ info: ggglm(a, b, d.asColumn(), x.asColumn(), y.asColumn()) }));
