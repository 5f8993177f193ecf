import { type Prefix, random, zeros } from '../data';
import { type Arguments, inG, routineCase } from '../routine-case';
import type { Case, Suite, Target } from '../suite';

function factorization(routine: string, uplo: string, n: number): Case {
  const prefix = routine[0] as Prefix;
  return routineCase({
    routine,
    size: `${uplo}, ${n}`,
    args: () => ({ uplo, n, a: random(prefix, n * n, 1), lda: n, ipiv: new Int32Array(n), e: zeros(prefix, n) }),
    flops: ((prefix === 'z' ? 4 : 1) * n ** 3) / 3,
    ...(n < 100 && { calls: Math.ceil(3e6 / (n ** 3 + 1000)), restores: ['a'] }),
  });
}

function twoStage(n: number): Case {
  const ltb = 577 * n;
  const [ipiv, ipiv2] = [new Int32Array(n), new Int32Array(n)];
  const system = (): Arguments => ({ n, nrhs: 1, a: random('d', n * n, 1), lda: n, b: random('d', n, 2), ldb: n });
  return routineCase({
    routine: 'dsysv_aa_2stage',
    size: `L, ${n}`,
    args: () => ({ uplo: 'L', ...system(), tb: zeros('d', ltb), ltb, ipiv, ipiv2 }),
    answer: ({ b }) => [...b],
  });
}

function gtsv(prefix: Prefix, n: number, target?: Target): Case {
  const [dl, d, du, b] = [1, 2, 3, 4].map((seed) => () => random(prefix, n, seed));
  const args = (): Arguments => ({ n, nrhs: 1, dl: dl(), d: d(), du: du(), b: b(), ldb: n });
  return routineCase({ routine: `${prefix}gtsv`, size: `${n}`, args, target });
}

function ptsv(prefix: Prefix, n: number): Case {
  const d = (): Float64Array => new Float64Array(n).fill(3);
  const args = (): Arguments => ({ n, nrhs: 1, d: d(), e: random(prefix, n, 1), b: random(prefix, n, 2), ldb: n });
  return routineCase({ routine: `${prefix}ptsv`, size: `${n}`, args });
}

export default {
  title: 'Indefinite and tridiagonal systems',
  statistic: 'best',
  cases: [
    inG(0.9, factorization('dsytrf', 'L', 1000)),
    inG(0.9, factorization('dsytrf', 'U', 1000)),
    factorization('dsytrf', 'L', 16),
    factorization('dsytrf', 'L', 64),
    factorization('zhetrf', 'L', 500),
    factorization('dsytrf_rk', 'L', 1000),
    factorization('dsytrf_aa', 'L', 1000),
    twoStage(1000),
    gtsv('d', 1_000_000, { times: 0.8, peer: 'OpenBLAS' }),
    gtsv('z', 1_000_000),
    ptsv('d', 1_000_000),
    ptsv('z', 1_000_000),
  ],
} satisfies Suite;
