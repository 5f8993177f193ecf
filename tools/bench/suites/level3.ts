import { random } from '../data';
import { routineCase } from '../routine-case';
import type { Case, Suite } from '../suite';

function gemm(prefix: 'd' | 'z', n: number, timesReference: number): Case {
  return routineCase({
    routine: `${prefix}gemm`,
    size: `n = ${n}`,
    args() {
      const [a, b, c] = [1, 2, 3].map((seed) => random(prefix, n * n, seed));
      return { transa: 'N', transb: 'N', m: n, n, k: n, alpha: 1, a, lda: n, b, ldb: n, beta: 0, c, ldc: n };
    },
    flops: (prefix === 'z' ? 8 : 2) * n ** 3,
    target: { times: timesReference, peer: 'reference' },
  });
}

export default {
  title: 'Level-3 BLAS',
  statistic: 'best',
  cases: [gemm('d', 512, 3), gemm('z', 512, 2)],
} satisfies Suite;
