import { routine } from '../../core/routine';
import { givenRows, multiplication, multiplied, reflectorCount } from '../qr/arguments';
import { opposite } from '../qr/method/mirrors';
import { GIVEN_TRIANGLES, givenBlockRows } from './arguments';
import { lamtsqr } from './lamtsqr';
import { rowBlockCount } from './method/row-blocks';

routine({ s: 'slamswlq', d: 'dlamswlq', c: 'clamswlq', z: 'zlamswlq' }, 'Multiplies a matrix by the Q of laswlq.')
  .with(multiplication)
  .with(reflectorCount)
  .with(givenBlockRows)
  .integer('nb', 'Columns in a block, as in the factorization.')
  .with(givenRows)
  .matrix(
    't',
    'ldt',
    'in',
    ({ side, m, n, k, mb, nb }) => [mb, k * rowBlockCount(side === 'L' ? m : n, k, nb)],
    GIVEN_TRIANGLES,
  )
  .with(multiplied)
  .workSize('lwork', 'work', ({ side, m, n, k, mb }) =>
    m === 0 || n === 0 || k === 0 ? 1 : mb * (side === 'L' ? n : m),
  )
  .info()
  .runs(({ side, trans, a, nb, t, c }) => lamtsqr(side, opposite(trans), a.adjoint(), nb, t, c));
