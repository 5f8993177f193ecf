import { type Prefix, random, zeros } from '../data';
import { type Arguments, type RoutineCase, type Storage, routineCase } from '../routine-case';
import type { Case, Suite } from '../suite';

/** The sorted chordal distances of the eigenvalues from infinity: neither their order nor their scale is unique. */
function spectrum({ alpha, alphar, alphai, beta }: Record<string, Storage>): number[] {
  const distance = (re: number, im: number, denominator: number): number =>
    denominator / Math.hypot(re, im, denominator);
  return Array.from({ length: alpha ? alpha.length / 2 : beta.length }, (_, i) =>
    alpha ? distance(alpha[2 * i], alpha[2 * i + 1], beta[2 * i]) : distance(alphar[i], alphai[i], beta[i]),
  ).sort((x, y) => x - y);
}

function problem(prefix: Prefix, n: number): Arguments {
  const alpha: Arguments =
    prefix === 'z'
      ? { alpha: zeros('z', n), rwork: zeros('d', 8 * n) }
      : { alphar: zeros(prefix, n), alphai: zeros(prefix, n) };
  return {
    n,
    a: random(prefix, n * n, 1),
    lda: n,
    b: random(prefix, n * n, 2),
    ldb: n,
    ...alpha,
    beta: zeros(prefix, n),
  };
}

function ggev(prefix: Prefix, name: string, jobvr: 'V' | 'N', n: number, options: Partial<RoutineCase> = {}): Case {
  return routineCase({
    routine: prefix + name,
    size: `${jobvr}, ${n}`,
    args: () => ({ jobvl: 'N', jobvr, ...problem(prefix, n), vl: null, ldvl: 1, vr: zeros(prefix, n * n), ldvr: n }),
    answer: spectrum,
    ...options,
  });
}

function small(n: number): Case {
  return ggev('d', 'ggev', 'V', n, { calls: Math.ceil(5e5 / (n ** 3 + 200)), restores: ['a', 'b'] });
}

export default {
  title: 'Generalized eigenproblems',
  statistic: 'best',
  cases: [
    ggev('d', 'ggev', 'V', 300, { target: { times: 1.3, peer: 'OpenBLAS' } }),
    ggev('d', 'ggev3', 'V', 300),
    ggev('d', 'ggev', 'N', 300),
    ggev('z', 'ggev', 'V', 200),
    small(4),
    small(16),
    small(64),
  ],
} satisfies Suite;
