import { random } from '../data';
import { routineCase } from '../routine-case';
import { FIRST, OURS, type Case, type Suite, type Target } from '../suite';

function product(m: number, n: number, k: number, target: Target): Case {
  return routineCase({
    routine: 'dgemm',
    size: `${m} x ${k} times ${k} x ${n}`,
    args: () => ({
      ...{ transa: 'N', transb: 'N', m, n, k, alpha: 1, beta: 0 },
      ...{ a: random('d', m * k, 1), lda: m, b: random('d', k * n, 2), ldb: k, c: random('d', m * n, 3), ldc: m },
    }),
    calls: Math.ceil(4e6 / (m * n * k + 500)),
    columns: [OURS, FIRST, 'reference'],
    target,
  });
}

const NEAR_REFERENCE = { within: 3, peer: 'reference', plus: 1e-6 };

export default {
  title: 'Small and thin products',
  statistic: 'best',
  cases: [
    ...[4, 8, 16].map((n) => product(n, n, n, { times: 2, peer: FIRST })),
    ...[64, 1000].flatMap((n) => [
      product(n, 1, n, NEAR_REFERENCE),
      product(1, n, n, NEAR_REFERENCE),
      product(n, n, 1, NEAR_REFERENCE),
    ]),
  ],
} satisfies Suite;
