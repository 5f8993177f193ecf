import { random, zeros } from '../data';
import { routineCase } from '../routine-case';
import type { Suite } from '../suite';

const n = 100;

/** It is 1 for a unitary matrix. */
const meanSquaredColumnNorm = (matrix: Iterable<number>): number => [...matrix].reduce((sum, x) => sum + x * x, 0) / n;

const zggsvd3 = routineCase({
  routine: 'zggsvd3',
  size: `m = n = p = ${n}, all vectors`,
  args: () => ({
    ...{ jobu: 'U', jobv: 'V', jobq: 'Q', m: n, n, p: n, k: new Int32Array(1), l: new Int32Array(1) },
    ...{ a: random('z', n * n, 1), lda: n, b: random('z', n * n, 2), ldb: n },
    ...{ alpha: zeros('d', n), beta: zeros('d', n), rwork: zeros('d', 2 * n), iwork: new Int32Array(n) },
    ...{ u: zeros('z', n * n), ldu: n, v: zeros('z', n * n), ldv: n, q: zeros('z', n * n), ldq: n },
  }),
  // The order of the values and the phases of the vectors are free.
  answer: ({ k, l, alpha, beta, u, v, q }) => [
    ...[k[0] / n, l[0] / n],
    ...alpha.slice().sort(),
    ...beta.slice().sort(),
    ...[u, v, q].map(meanSquaredColumnNorm),
  ],
  target: { times: 1, peer: 'reference' },
});

export default { title: 'Generalized SVD', statistic: 'best', cases: [zggsvd3] } satisfies Suite;
