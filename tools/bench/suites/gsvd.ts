import { random, zeros } from '../data';
import { routineCase, type RoutineCase, type Storage } from '../routine-case';
import { FIRST, OURS, type Case, type Suite, type Target } from '../suite';

interface Operand {
  rows: number;
  elements(): Storage;
}

function decomposition(prefix: 'd' | 'z', n: number, size: string, a: Operand, b: Operand): RoutineCase {
  const [m, p] = [a.rows, b.rows];
  /** It is 1 for a unitary matrix. */
  const meanSquaredColumnNorm = (matrix: Iterable<number>, order: number): number =>
    [...matrix].reduce((sum, x) => sum + x * x, 0) / order;

  return {
    routine: `${prefix}ggsvd3`,
    size,
    args: () => ({
      ...{ jobu: 'U', jobv: 'V', jobq: 'Q', m, n, p, k: new Int32Array(1), l: new Int32Array(1) },
      ...{ a: a.elements(), lda: m, b: b.elements(), ldb: p },
      ...{ alpha: zeros('d', n), beta: zeros('d', n), rwork: zeros('d', 2 * n), iwork: new Int32Array(n) },
      ...{ u: zeros(prefix, m * m), ldu: m, v: zeros(prefix, p * p), ldv: p, q: zeros(prefix, n * n), ldq: n },
    }),
    // The order of the values and the phases of the vectors are free.
    answer: ({ k, l, alpha, beta, u, v, q }) => [
      ...[k[0] / n, l[0] / n],
      ...alpha.slice().sort(),
      ...beta.slice().sort(),
      ...[u, v, q].map((factor, i) => meanSquaredColumnNorm(factor, [m, p, n][i])),
    ],
  };
}

function randomPair(prefix: 'd' | 'z', n: number): RoutineCase {
  const [a, b] = [1, 2].map((seed) => ({ rows: n, elements: () => random(prefix, n * n, seed) }));
  return decomposition(prefix, n, `m = n = p = ${n}, all vectors`, a, b);
}

function square(prefix: 'd' | 'z', n: number, target: Target | Target[], columns?: string[]): Case {
  return routineCase({ ...randomPair(prefix, n), target, columns });
}

const N = 500;
const RANDOM = 'a random pair';

const tabulated = (rows: number, entry: (i: number, j: number) => number): Operand => ({
  rows,
  elements: () => zeros('d', rows * N).map((_, at) => entry(at % rows, Math.floor(at / rows))),
});

/** A model with the first difference as B. The first release, which iterates on the graded ones, checks the answer. */
function regularization(name: string, model: Operand): Case {
  const difference = tabulated(N - 1, (i, j) => Number(j === i) - Number(j === i + 1));
  const measured = routineCase({
    ...decomposition('d', N, `n = ${N}, ${name} and first difference`, model, difference),
    target: { times: 0.5, peer: RANDOM },
    columns: [OURS, FIRST],
  });
  const yardstick = routineCase({ ...randomPair('d', N), columns: [OURS] });
  return {
    ...measured,
    contenders: () => [...measured.contenders(), { column: RANDOM, run: yardstick.contenders()[0].run }],
  };
}

/** A Gaussian, cut off at four standard deviations. */
const blur = (distance: number): number => (Math.abs(distance) > 12 ? 0 : Math.exp(-((distance / 3) ** 2) / 2));
const heatKernel = (t: number): number => (t > 0 ? Math.exp(-1 / (4 * t)) / (2 * Math.sqrt(Math.PI * t ** 3)) : 0);

const MODELS = {
  'square blur': tabulated(N, (i, j) => blur(i - j)),
  'full convolution': tabulated(N + 24, (i, j) => blur(i - j - 12)),
  'inverse heat equation': tabulated(N, (i, j) => heatKernel((i - j + 0.5) / N) / N),
  'blur with weighted rows': tabulated(N, (i, j) => blur(i - j) * 1e-6 ** (i / N)),
};

const LARGE: Target[] = [
  { times: 6, peer: 'OpenBLAS' },
  { times: 1.25, peer: FIRST },
];

export default {
  title: 'Generalized SVD',
  statistic: 'best',
  cases: [
    square('z', 100, { times: 1, peer: 'reference' }),
    square('z', 200, LARGE, [OURS, 'OpenBLAS', FIRST]),
    square('d', 400, LARGE, [OURS, 'OpenBLAS', FIRST]),
    ...Object.entries(MODELS).map(([name, model]) => regularization(name, model)),
  ],
} satisfies Suite;
