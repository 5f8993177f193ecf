import { random, zeros } from '../data';
import { routineCase } from '../routine-case';
import type { Suite } from '../suite';

const n = 500;

const dgeqrf = routineCase({
  routine: 'dgeqrf',
  size: `${n} x ${n}`,
  args: () => ({ m: n, n, a: random('d', n * n, 1), lda: n, tau: zeros('d', n) }),
  flops: (4 / 3) * n ** 3,
  target: { times: 2, peer: 'reference' },
});

export default { title: 'QR factorization', statistic: 'best', cases: [dgeqrf] } satisfies Suite;
