import { routine } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import { geqrf } from './geqrf';
import { blockedReflectors, coefficients } from './arguments';
import { dimensions } from '../../core/arguments';
import { factorRows } from './method/mirrors';

export function gelqf(a: Matrix, tau: Vector): void {
  factorRows(geqrf, a, tau);
}

routine({ s: 'sgelqf', d: 'dgelqf', c: 'cgelqf', z: 'zgelqf' }, 'Factors A = L Q with Householder reflectors.')
  .remarks(
    'L is on and under the diagonal. Q = H(k)^H ... H(1)^H with k = min(m, n) and H(i) = I - tau(i) v v^H, where v starts with i - 1 zeros and a one, and goes on with the conjugate of A(i, i+1:n). orglq (unglq in complex) forms Q, and ormlq (unmlq) applies it.',
  )
  .with(dimensions)
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards L, with the reflectors right of it.')
  .with(coefficients)
  .workSize('lwork', 'work', ({ m, n }) => (n === 0 ? 1 : Math.max(1, m)))
  .info()
  .with(blockedReflectors)
  .runs(({ a, tau }) => gelqf(a, tau));
