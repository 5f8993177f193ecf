import { type Triangle, triangleOf } from '../../blas/level3/method/triangular';
import { trsm } from '../../blas/level3/trsm';
import { SINGLE } from '../../core/precision';
import { routine } from '../../core/routine';
import { type Scalar, isZero } from '../../core/scalar';
import { type Matrix, op } from '../../core/views';
import { substituteStepwise } from '../../kernels/stepwise';
import { triangleSide, unitDiagonal } from '../triangular/arguments';
import { adjointOperation, transr } from './arguments';
import { PLAIN_SUBSTITUTION } from './tuning';

/**
 * In single precision the rounding errors of an ill-conditioned solve are large. A small one from the left makes those of
 * the reference BLAS, on every back end, since results are compared with that.
 */
function tfsm(side: 'L' | 'R', t: Triangle, alpha: Scalar, b: Matrix): void {
  const isSmall = Math.max(b.rows, b.cols) <= PLAIN_SUBSTITUTION;
  if (SINGLE && side === 'L' && isSmall && !isZero(alpha)) substituteStepwise(t.upper, t.unit, t.matrix, alpha, b);
  else trsm(side, t, alpha, b);
}

routine(
  { s: 'stfsm', d: 'dtfsm', c: 'ctfsm', z: 'ztfsm' },
  'Solves op(A) X = alpha B or X op(A) = alpha B with a triangular A in RFP storage. It does not test for singularity.',
)
  .with(transr)
  .flag('side', 'LR', "op(A) stands on the left ('L') or the right ('R').")
  .with(triangleSide)
  .with(adjointOperation)
  .with(unitDiagonal)
  .size('m', 'Rows of B.')
  .size('n', 'Columns of B.')
  .scalar('alpha', 'The factor on B. With 0, A is not referenced and B is not read.')
  .rfp('a', 'in', ({ side, m, n, uplo, transr }) => [side === 'L' ? m : n, uplo, transr], 'A in RFP storage.', {
    used: ({ alpha }) => !isZero(alpha),
  })
  .matrix('b', 'ldb', 'inout', ({ m, n }) => [m, n], 'B; afterwards X.', {
    reads: ({ alpha }) => !isZero(alpha),
    whole: true,
  })
  .skips(({ m, n }) => m === 0 || n === 0)
  .runs(({ side, uplo, trans, diag, alpha, a, b }) =>
    tfsm(side, triangleOf(uplo, trans, diag, op(trans, a)), alpha, b),
  );
