import { type Prefix, random, zeros } from '../data';
import { load } from '../library';
import { type Arguments, type RoutineCase, type Storage, routineCase } from '../routine-case';
import type { Case, Contender, Suite, Target } from '../suite';

const SEED = 1;

/** The real and the imaginary parts, each sorted: the order of eigenvalues is not unique. */
function sortedParts(re: ArrayLike<number>, im: ArrayLike<number>): number[] {
  return [re, im].flatMap((part) => Array.from(part).sort((x, y) => x - y));
}

function spectrum({ w, wr, wi }: Record<string, Storage>): number[] {
  const part = (index: number): number[] => Array.from(w).filter((_, i) => i % 2 === index);
  return w ? sortedParts(part(0), part(1)) : sortedParts(wr, wi);
}

function problem(prefix: Prefix, n: number): Arguments {
  const values: Arguments =
    prefix === 'z' ? { w: zeros('z', n), rwork: zeros('d', 2 * n) } : { wr: zeros(prefix, n), wi: zeros(prefix, n) };
  return { n, a: random(prefix, n * n, SEED), lda: n, ...values };
}

function geev(prefix: Prefix, jobvr: 'V' | 'N', n: number, options: Partial<RoutineCase> = {}): Case {
  return routineCase({
    routine: `${prefix}geev`,
    size: `${jobvr}, ${n}`,
    args: () => ({ jobvl: 'N', jobvr, ...problem(prefix, n), vl: null, ldvl: 1, vr: zeros(prefix, n * n), ldvr: n }),
    answer: spectrum,
    ...options,
  });
}

/** Making its input is not timed. It does not normalize its vectors. */
function mlMatrix(n: number, calls: number): Contender {
  const { Matrix, EigenvalueDecomposition } = load('ml-matrix');
  const matrix = Matrix.from1DArray(n, n, Array.from(random('d', n * n, SEED))).transpose();
  let latest: { realEigenvalues: number[]; imaginaryEigenvalues: number[] };
  return {
    column: 'ml-matrix',
    run() {
      const start = performance.now();
      for (let i = 0; i < calls; i++) latest = new EigenvalueDecomposition(matrix);
      return (performance.now() - start) / 1000 / calls;
    },
    answer: () => sortedParts(latest.realEigenvalues, latest.imaginaryEigenvalues),
  };
}

function small(n: number, ...targets: Target[]): Case {
  const calls = Math.ceil(1e6 / (n ** 3 + 200));
  const measured = geev('d', 'V', n, { calls, restores: ['a'], target: [{ times: 1, peer: 'ml-matrix' }, ...targets] });
  return { ...measured, contenders: () => [...measured.contenders(), mlMatrix(n, calls)] };
}

function gees(n: number): Case {
  return routineCase({
    routine: 'dgees',
    size: `V, ${n}`,
    args: () => ({
      jobvs: 'V',
      sort: 'N',
      select: null,
      ...problem('d', n),
      sdim: new Int32Array(1),
      vs: zeros('d', n * n),
      ldvs: n,
      bwork: null,
    }),
    answer: spectrum,
    ...beside(0.6),
  });
}

/** Conjugate pairs, as most eigenvalues of a random matrix are, far enough from the imaginary axis. */
function schurForm(n: number, seed: number): Storage {
  const t = random('d', n * n, seed);
  for (let j = 0; j < n; j++) t.fill(0, j * n + j + 1, (j + 1) * n);
  for (let k = 0; k < n * n; k += 2 * (n + 1)) {
    t[k] = t[k + n + 1] = Math.sqrt(n) + t[k];
    t[k + 1] = -t[k + n] / 2;
  }
  return t;
}

function trsyl(n: number): Case {
  return routineCase({
    routine: 'dtrsyl',
    size: `${n}`,
    args: () => ({
      trana: 'N',
      tranb: 'N',
      isgn: 1,
      m: n,
      n,
      a: schurForm(n, 1),
      lda: n,
      b: schurForm(n, 2),
      ldb: n,
      c: random('d', n * n, 3),
      ldc: n,
      scale: zeros('d', 1),
    }),
    ...beside(2),
  });
}

function beside(times: number): Partial<RoutineCase> {
  return { target: { times, peer: 'OpenBLAS' } };
}

export default {
  title: "Nonsymmetric eigenproblems and Sylvester's equation",
  statistic: 'best',
  cases: [
    geev('d', 'V', 400, beside(0.6)),
    geev('d', 'N', 400),
    gees(400),
    geev('z', 'V', 250, beside(0.55)),
    trsyl(300),
    small(4),
    small(8),
    small(16, { times: 0.7, peer: 'reference' }),
    small(64),
  ],
} satisfies Suite;
