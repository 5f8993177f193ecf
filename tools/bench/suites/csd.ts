import { type Prefix, random, zeros } from '../data';
import { library } from '../library';
import { type Arguments, routineCase } from '../routine-case';
import type { Case, Suite, Target } from '../suite';

function unitary(prefix: Prefix, m: number): Float32Array | Float64Array {
  const a = random(prefix, m * m, 1);
  const [tau, work] = [zeros(prefix, m), zeros(prefix, 1)];
  library[`${prefix}geqrf`](m, m, a, m, tau, work, m);
  library[prefix === 'z' ? 'zungqr' : `${prefix}orgqr`](m, m, m, a, m, tau, work, m);
  return a;
}

/** With all factors, and blocks of half the order. */
function csd(routine: string, m: number, target?: Target): Case {
  const prefix = routine[0] as Prefix;
  const half = m / 2;
  const args = (): Arguments => {
    const x = unitary(prefix, m);
    const from = (i: number, j: number): Float32Array | Float64Array => x.slice((prefix === 'z' ? 2 : 1) * (i + j * m));
    const blocks = { x11: from(0, 0), x12: from(0, half), x21: from(half, 0), x22: from(half, half) };
    const factors = ['u1', 'u2', 'v1t', 'v2t'].flatMap((name) => [
      [name, zeros(prefix, half * half)],
      [`ld${name}`, half],
      [`job${name}`, 'Y'],
    ]);
    return {
      ...{ trans: 'N', signs: 'D', m, p: half, q: half, theta: zeros('d', half) },
      ...{ ...blocks, ldx11: m, ldx12: m, ldx21: m, ldx22: m },
      ...Object.fromEntries(factors),
      ...{ rwork: zeros('d', 20 * m), lrwork: 20 * m, iwork: new Int32Array(m) },
    };
  };
  const repeated = m < 50 ? { calls: 200, restores: ['x11', 'x12', 'x21', 'x22'] } : {};
  return routineCase({ routine, size: `${m}`, args, ...repeated, answer: ({ theta }) => [...theta], target });
}

function gbbrd(vect: string, n: number, width: number): Case {
  const ldab = 2 * width + 1;
  const args = (): Arguments => ({
    ...{ vect, m: n, n, ncc: 0, kl: width, ku: width, ab: random('d', ldab * n, 1), ldab },
    ...{ d: zeros('d', n), e: zeros('d', n), q: zeros('d', n * n), ldq: n, pt: zeros('d', n * n), ldpt: n },
    ...{ c: zeros('d', 1), ldc: 1, work: zeros('d', 2 * n) },
  });
  // The rotations keep the Frobenius norm.
  const answer = ({ d, e }: Record<string, ArrayLike<number>>): number[] => [
    Math.hypot(...Array.from(d), ...Array.from(e)),
  ];
  return routineCase({ routine: 'dgbbrd', size: `${vect}, ${n}, width ${width}`, args, answer });
}

export default {
  title: 'CS decomposition and band bidiagonalization',
  statistic: 'best',
  cases: [
    csd('dorcsd', 20),
    csd('dorcsd', 300, { times: 1.5, peer: 'OpenBLAS' }),
    csd('zuncsd', 300),
    csd('dorcsd2by1', 300),
    gbbrd('N', 1000, 10),
    gbbrd('B', 300, 10),
  ],
} satisfies Suite;
