import { coefficient, nonzeroIncrement } from '../../aux/reflectors/arguments';
import { reflectStacked } from '../../aux/reflectors/method/stacked';
import { routine } from '../../core/routine';
import { WIDTH } from '../../core/scalar';
import { vectorAt } from '../../core/views';

routine(
  { s: 'slatzm', d: 'dlatzm', c: 'clatzm', z: 'zlatzm' },
  'Applies a reflector of tzrqf, H = I - tau u u^H with u = (1, v), to a matrix in two parts. LAPACK has replaced it with ormrz.',
)
  .flag('side', 'LR', "Computes H C ('L') or C H ('R').")
  .count('m', 'Rows of C.')
  .count('n', 'Columns of C.')
  .strided(
    'v',
    'incv',
    'in',
    ({ side, m, n }) => (side === 'L' ? m : n) - 1,
    'v: m - 1 elements on the left, n - 1 on the right.',
  )
  .with(nonzeroIncrement)
  .with(coefficient)
  .vector(
    'c1',
    'inout',
    'later',
    'The first row of C, in steps of ldc (left), or its first column (right); afterwards that of the product.',
    { partial: true },
  )
  .matrix(
    'c2',
    'ldc',
    'inout',
    ({ side, m, n }) => [side === 'L' ? m - 1 : m, side === 'L' ? n : n - 1],
    'The rest of C; afterwards that of the product.',
  )
  .length('c1', ({ side, m, n, ldc }) => (side === 'L' ? ldc * (n - 1) + 1 : m))
  .workspace('work')
  .scratch(({ m, n }) => m + n)
  .inPlace()
  .runs(({ side, n, v, tau, c1, c2, ldc }) => {
    if (side === 'L') reflectStacked(tau, v, vectorAt(c1.data, c1.offset, n, ldc * WIDTH), c2);
    else reflectStacked(tau, v.conjugate(), c1, c2.transposed());
  });
