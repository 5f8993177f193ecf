import { type Prefix, random } from '../data';
import { type Arguments, inG, routineCase } from '../routine-case';
import type { Case, Suite, Target } from '../suite';

function getrf(prefix: Prefix, n: number): Case {
  const args = (): Arguments => ({ m: n, n, a: random(prefix, n * n, 1), lda: n, ipiv: new Int32Array(n) });
  return inG(
    0.9,
    routineCase({ routine: `${prefix}getrf`, size: `${n}`, args, flops: ((prefix === 'z' ? 8 : 2) / 3) * n ** 3 }),
  );
}

/** A heavy diagonal makes either triangle that of a positive definite matrix. */
function definite(n: number, length: number, diagonal: (j: number) => number): Float64Array {
  const a = random('d', length, 1) as Float64Array;
  for (let j = 0; j < n; j++) a[diagonal(j)] = n;
  return a;
}

function potrf(uplo: string, n: number): Case {
  const args = (): Arguments => ({ uplo, n, a: definite(n, n * n, (j) => j * (n + 1)), lda: n });
  return inG(0.9, routineCase({ routine: 'dpotrf', size: `${uplo}, ${n}`, args, flops: n ** 3 / 3 }));
}

function pptrf(n: number): Case {
  const args = (): Arguments => ({ uplo: 'U', n, ap: definite(n, (n * (n + 1)) / 2, (j) => (j * (j + 3)) / 2) });
  return routineCase({
    routine: 'dpptrf',
    size: `U, ${n}`,
    args,
    flops: n ** 3 / 3,
    target: { times: 1, peer: 'OpenBLAS' },
  });
}

function gesv(n: number, target?: Target): Case {
  return routineCase({
    routine: 'dgesv',
    size: `${n}`,
    args: () => ({
      n,
      nrhs: 1,
      a: random('d', n * n, 1),
      lda: n,
      ipiv: new Int32Array(n),
      b: random('d', n, 2),
      ldb: n,
    }),
    calls: Math.ceil(3e6 / (n ** 3 + 1000)),
    restores: ['a', 'b'],
    target,
  });
}

export default {
  title: 'Linear systems',
  statistic: 'best',
  cases: [
    getrf('d', 1000),
    getrf('z', 500),
    potrf('L', 1000),
    potrf('U', 1000),
    pptrf(1000),
    gesv(4),
    gesv(16, { times: 0.7, peer: 'reference' }),
    gesv(64, { times: 1.2, peer: 'reference' }),
    gesv(1000),
  ],
} satisfies Suite;
