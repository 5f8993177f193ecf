import { routine } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import { geqrf } from './geqrf';
import { gerqf } from './gerqf';
import { pairWork } from './ggqrf';
import { ormrq } from './ormrq';

/** Each tau has exactly one element per reflector. */
export function ggrqf(a: Matrix, taua: Vector, b: Matrix, taub: Vector): void {
  gerqf(a, taua);
  ormrq('R', 'C', a.from(a.rows - taua.length, 0), taua, b);
  geqrf(b, taub);
}

routine(
  { s: 'sggrqf', d: 'dggrqf', c: 'cggrqf', z: 'zggrqf' },
  'The generalized RQ factorization of a pair: A = R Q and B = Z T Q, with unitary Q and Z.',
)
  .size('m', 'Rows of A.')
  .size('p', 'Rows of B.')
  .size('n', 'Columns of A and B.')
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards R and the reflectors of Q, as from gerqf.')
  .vector('taua', 'out', ({ m, n }) => Math.min(m, n), 'The coefficients of Q.', { whole: true })
  .matrix('b', 'ldb', 'inout', ({ p, n }) => [p, n], 'B; afterwards T and the reflectors of Z, as from geqrf.')
  .vector('taub', 'out', ({ p, n }) => Math.min(p, n), 'The coefficients of Z.', { whole: true })
  .with(pairWork)
  .info()
  .runs(({ a, taua, b, taub }) => ggrqf(a, taua, b, taub));
