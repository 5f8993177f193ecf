import { triangularFactor } from '../../aux/reflectors/larft';
import { lacpy } from '../../aux/storage/lacpy';
import { routine } from '../../core/routine';
import { backwardRows } from './arguments';

routine(
  { s: 'slarzt', d: 'dlarzt', c: 'clarzt', z: 'zlarzt' },
  'Forms the triangular T for which a product of k reflectors of tzrzf is I - V^H T V, given the ends of their vectors.',
)
  .with(backwardRows)
  .count('n', 'Columns of V.')
  .count('k', 'The number of reflectors.')
  .matrix('v', 'ldv', 'in', ({ n, k }) => [k, n], 'The ends of the vectors, one to a row.', { lenient: true })
  .vector('tau', 'in', ({ k }) => k, 'The coefficients.')
  .matrix('t', 'ldt', 'out', ({ k }) => [k, k], 'The lower triangle T; the other is left as it is.', { lenient: true })
  .runs(({ v, tau, t }) => lacpy('U', triangularFactor(v.adjoint().reversedColumns(), tau.reversed()), t.reversed()));
