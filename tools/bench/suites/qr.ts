import { random, zeros } from '../data';
import { type Arguments, inG, routineCase } from '../routine-case';
import type { Case, Suite, Target } from '../suite';

const n = 500;

const dgeqrf = routineCase({
  routine: 'dgeqrf',
  size: `${n} x ${n}`,
  args: () => ({ m: n, n, a: random('d', n * n, 1), lda: n, tau: zeros('d', n) }),
  flops: (4 / 3) * n ** 3,
  target: { times: 2, peer: 'reference' },
});

/** One right-hand side. Each driver takes those of the arguments that it has. */
function driver(routine: string, m: number, n: number, target?: Target): Case {
  const ldb = Math.max(m, n);
  const system = (): Arguments => ({ m, n, nrhs: 1, a: random('d', m * n, 1), lda: m, b: random('d', ldb, 2), ldb });
  const rank = (): Arguments => ({ rcond: 1e-12, rank: new Int32Array(1) });
  const options = (): Arguments =>
    routine.endsWith('gelsy')
      ? { ...rank(), jpvt: new Int32Array(n) }
      : /gels[sd]$/.test(routine)
        ? { ...rank(), s: zeros('d', n), ...(routine === 'dgelsd' && { iwork: new Int32Array(30 * n) }) }
        : { trans: 'N' };
  return routineCase({
    routine,
    size: `${m} x ${n}`,
    args: () => ({ ...system(), ...options() }),
    ...(m * n < 1000 && { calls: 2000, restores: ['a', 'b'] }),
    answer: ({ b }) => Array.from(b.slice(0, n) as Float64Array),
    target,
  });
}

export default {
  title: 'QR factorization and least squares',
  statistic: 'best',
  cases: [
    dgeqrf,
    inG(1, driver('dgels', 2000, 500)),
    inG(1.2, driver('dgelsd', 2000, 500)),
    driver('dgelsy', 2000, 500, { times: 2, peer: 'reference' }),
    driver('dgelss', 2000, 500),
    driver('dgels', 20, 5),
    driver('dgels', 200_000, 10),
    driver('dgetsls', 200_000, 10),
  ],
} satisfies Suite;
