import { QR_BLOCK } from '../../core/blocking';
import { fragment, routine } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import { geqrf } from './geqrf';
import { gerqf } from './gerqf';
import { ormqr } from './ormqr';

/** Each tau has exactly one element per reflector. */
export function ggqrf(a: Matrix, taua: Vector, b: Matrix, taub: Vector): void {
  geqrf(a, taua);
  ormqr('L', 'C', a, taua, b);
  gerqf(b, taub);
}

export const pairWork = fragment<{ m: number; n: number; p: number }>()
  .workspace('work')
  .workSize('lwork', 'work', ({ m, n, p }) => Math.max(1, m, n, p), {
    asks: ({ m, n, p }) => QR_BLOCK * Math.max(m, n, p),
  });

routine(
  { s: 'sggqrf', d: 'dggqrf', c: 'cggqrf', z: 'zggqrf' },
  'The generalized QR factorization of a pair: A = Q R and B = Q T Z, with unitary Q and Z.',
)
  .size('n', 'Rows of A and B.')
  .size('m', 'Columns of A.')
  .size('p', 'Columns of B.')
  .matrix('a', 'lda', 'inout', ({ n, m }) => [n, m], 'A; afterwards R and the reflectors of Q, as from geqrf.')
  .vector('taua', 'out', ({ n, m }) => Math.min(n, m), 'The coefficients of Q.', { whole: true })
  .matrix('b', 'ldb', 'inout', ({ n, p }) => [n, p], 'B; afterwards T and the reflectors of Z, as from gerqf.')
  .vector('taub', 'out', ({ n, p }) => Math.min(n, p), 'The coefficients of Z.', { whole: true })
  .with(pairWork)
  .info()
  .runs(({ a, taua, b, taub }) => ggqrf(a, taua, b, taub));
