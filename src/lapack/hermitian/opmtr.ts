import { routine } from '../../core/routine';
import { REFLECTORS, multiplication, multiplied } from './arguments';
import { ormtr } from './ormtr';

routine(
  { s: 'sopmtr', d: 'dopmtr', c: 'cupmtr', z: 'zupmtr' },
  'Multiplies a matrix by the Q of sptrd (hptrd in complex).',
)
  .with(multiplication)
  .packed('ap', 'in', ({ side, uplo, m, n }) => [side === 'L' ? m : n, uplo], REFLECTORS)
  .with(multiplied)
  .info()
  .runs(({ side, uplo, trans, ap, tau, c }) => ormtr(side, uplo, trans, ap, tau, c));
