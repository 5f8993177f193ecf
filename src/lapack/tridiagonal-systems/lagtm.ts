import { applyBeta } from '../../blas/level2/method/beta';
import { operation } from '../../core/arguments';
import { routine } from '../../core/routine';
import { scalar } from '../../core/scalar';
import type { Matrix, VectorOperand } from '../../core/views';
import { addTridiagonalProduct } from '../../kernels/tridiagonal';
import { diagonals } from './arguments';
import { type Tridiagonal, operate } from './method/tridiagonal';

export function lagtm(alpha: number, a: Tridiagonal<VectorOperand>, x: Matrix, beta: number, b: Matrix): void {
  if (beta === 0 || beta === -1) applyBeta(scalar(beta), b);
  if (Math.abs(alpha) === 1) addTridiagonalProduct(alpha, a.dl, a.d, a.du, x, b);
}

routine(
  { s: 'slagtm', d: 'dlagtm', c: 'clagtm', z: 'zlagtm' },
  'The product B = alpha op(A) X + beta B with a tridiagonal A, where alpha and beta are 0, 1 or -1.',
)
  .with(operation)
  .count('n', 'The order of A.')
  .count('nrhs', 'Columns of X and B.')
  .real('alpha', 'Any value but 1 and -1 means 0.')
  .with(diagonals)
  .matrix('x', 'ldx', 'in', ({ n, nrhs }) => [n, nrhs], 'X.', {
    used: ({ alpha }) => Math.abs(alpha) === 1,
    lenient: true,
  })
  .real('beta', 'Any value but 0 and -1 means 1. With 0, B is not read.')
  .matrix('b', 'ldb', 'inout', ({ n, nrhs }) => [n, nrhs], 'B; afterwards the result.', {
    reads: ({ beta }) => beta !== 0,
    lenient: true,
  })
  .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
  .sample({ alpha: -1, beta: -1 })
  .inPlace()
  .runs(({ trans, alpha, dl, d, du, x, beta, b }) => lagtm(alpha, operate(trans, { dl, d, du }), x, beta, b));
