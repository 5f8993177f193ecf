import { random, zeros } from '../data';
import { routineCase } from '../routine-case';
import { OURS, type Case, type Suite, type Target } from '../suite';

function square(prefix: 'd' | 'z', n: number, target: Target, columns?: string[]): Case {
  /** It is 1 for a unitary matrix. */
  const meanSquaredColumnNorm = (matrix: Iterable<number>): number =>
    [...matrix].reduce((sum, x) => sum + x * x, 0) / n;

  return routineCase({
    routine: `${prefix}ggsvd3`,
    size: `m = n = p = ${n}, all vectors`,
    args: () => ({
      ...{ jobu: 'U', jobv: 'V', jobq: 'Q', m: n, n, p: n, k: new Int32Array(1), l: new Int32Array(1) },
      ...{ a: random(prefix, n * n, 1), lda: n, b: random(prefix, n * n, 2), ldb: n },
      ...{ alpha: zeros('d', n), beta: zeros('d', n), rwork: zeros('d', 2 * n), iwork: new Int32Array(n) },
      ...{ u: zeros(prefix, n * n), ldu: n, v: zeros(prefix, n * n), ldv: n, q: zeros(prefix, n * n), ldq: n },
    }),
    // The order of the values and the phases of the vectors are free.
    answer: ({ k, l, alpha, beta, u, v, q }) => [
      ...[k[0] / n, l[0] / n],
      ...alpha.slice().sort(),
      ...beta.slice().sort(),
      ...[u, v, q].map(meanSquaredColumnNorm),
    ],
    target,
    columns,
  });
}

export default {
  title: 'Generalized SVD',
  statistic: 'best',
  cases: [
    square('z', 100, { times: 1, peer: 'reference' }),
    square('z', 200, { times: 6, peer: 'OpenBLAS' }, [OURS, 'OpenBLAS']),
    square('d', 400, { times: 6, peer: 'OpenBLAS' }, [OURS, 'OpenBLAS']),
  ],
} satisfies Suite;
