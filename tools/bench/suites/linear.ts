import { type Prefix, random } from '../data';
import { library } from '../library';
import { type Arguments, inG, routineCase } from '../routine-case';
import { solvePeers } from '../solve-peers';
import type { Case, Suite, Target } from '../suite';

export function getrf(prefix: Prefix, n: number): Case {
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

export function potrf(uplo: string, n: number): Case {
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

function getri(n: number): Case {
  const args = (): Arguments => {
    const [a, ipiv] = [random('d', n * n, 1), new Int32Array(n)];
    library.dgetrf(n, n, a, n, ipiv);
    return { n, a, lda: n, ipiv };
  };
  return inG(0.9, routineCase({ routine: 'dgetri', size: `${n}`, args, flops: (4 / 3) * n ** 3 }));
}

function gbsv(n: number, k: number, target?: Target): Case {
  const ldab = 3 * k + 1;
  return routineCase({
    routine: 'dgbsv',
    size: `${n}, kl = ku = ${k}`,
    args: () => ({
      ...{ n, kl: k, ku: k, nrhs: 1, ab: random('d', ldab * n, 1), ldab },
      ...{ ipiv: new Int32Array(n), b: random('d', n, 2), ldb: n },
    }),
    answer: ({ b }) => Array.from(b),
    target,
  });
}

function pbtrf(n: number, kd: number): Case {
  const ldab = kd + 1;
  const args = (): Arguments => ({ uplo: 'L', n, kd, ab: definite(n, ldab * n, (j) => j * ldab), ldab });
  return routineCase({ routine: 'dpbtrf', size: `L, ${n}, kd = ${kd}`, args });
}

/** Ahead of the other JavaScript packages, besides any target of its own. */
function gesv(n: number, ...targets: Target[]): Case {
  const [a, b] = [() => random('d', n * n, 1), () => random('d', n, 2)];
  const calls = Math.ceil(3e6 / (n ** 3 + 1000));
  const measured = routineCase({
    routine: 'dgesv',
    size: `${n}`,
    args: () => ({ n, nrhs: 1, a: a(), lda: n, ipiv: new Int32Array(n), b: b(), ldb: n }),
    answer: ({ b }) => Array.from(b),
    calls,
    restores: ['a', 'b'],
    target: [...targets, { times: 1, peer: 'ml-matrix' }, { times: 1, peer: 'numpy-ts' }],
  });
  return { ...measured, contenders: () => [...measured.contenders(), ...solvePeers(a(), b(), calls)] };
}

export default {
  title: 'Linear systems',
  statistic: 'best',
  cases: [
    getrf('d', 1000),
    getrf('z', 500),
    getri(1000),
    potrf('L', 1000),
    potrf('U', 1000),
    pptrf(1000),
    gbsv(20000, 50, { times: 0.6, peer: 'OpenBLAS' }),
    gbsv(4000, 300),
    pbtrf(20000, 50),
    pbtrf(4000, 300),
    gesv(4),
    gesv(16, { times: 0.7, peer: 'reference' }),
    gesv(64, { times: 1.2, peer: 'reference' }),
    gesv(1000),
  ],
} satisfies Suite;
