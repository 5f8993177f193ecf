import { columnCount, order, rightHandSides } from '../../core/arguments';
import { routine } from '../../core/routine';
import { solveTridiagonal } from '../../lapack/tridiagonal-systems/method/direct-solve';

routine(
  { s: 'sgtsv', d: 'dgtsv', c: 'cgtsv', z: 'zgtsv' },
  'Solves A X = B for a tridiagonal A by Gaussian elimination with partial pivoting.',
)
  .with(order)
  .with(columnCount)
  .vector(
    'dl',
    'inout',
    ({ n }) => n - 1,
    'The subdiagonal of A; afterwards it starts with the second superdiagonal of U.',
  )
  .vector('d', 'inout', ({ n }) => n, 'The diagonal of A; afterwards that of U.')
  .vector('du', 'inout', ({ n }) => n - 1, 'The superdiagonal of A; afterwards the first of U.')
  .with(rightHandSides)
  .info('i > 0 if U(i,i) is exactly zero. The elimination stops there, and B holds no solution.')
  .inPlace()
  .runs(({ dl, d, du, b }) => ({ info: solveTridiagonal({ dl, d, du }, b) }));
