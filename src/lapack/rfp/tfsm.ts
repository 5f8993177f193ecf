import { triangleOf } from '../../blas/level3/method/triangular';
import { trsm } from '../../blas/level3/trsm';
import { routine } from '../../core/routine';
import { isZero } from '../../core/scalar';
import { op } from '../../core/views';
import { triangleSide, unitDiagonal } from '../triangular/arguments';
import { adjointOperation, transr } from './arguments';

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
    trsm(side, triangleOf(uplo, trans, diag, op(trans, a)), alpha, b),
  );
