/** Small SVDs with all their vectors, whose signs are the reference's. The shapes lie on both sides of each crossover. */
import { type RecordedCall, recordCall } from '../call';
import { matrixSource } from '../generate';
import type { Precision } from '../reference';
import { SEED } from '../triangular';

const TALL_SHAPES = [
  [1, 1],
  [4, 1],
  [2, 2],
  [3, 2],
  [4, 3],
  [5, 3],
  [7, 5],
  [8, 5],
  [11, 6],
  [9, 9],
  [13, 9],
  [15, 9],
  [17, 9],
];

export function record(precision: Precision): object[] {
  const { prefix } = precision;
  const source = matrixSource(precision, SEED, 'uniform');
  const options = { compare: ['s', 'u', 'vt'], tolerance: 1000 };
  const shapes = TALL_SHAPES.flatMap(([m, n]) =>
    m === n
      ? [[m, n]]
      : [
          [m, n],
          [n, m],
        ],
  );
  const dense = shapes.flatMap(([m, n]): RecordedCall[] => {
    const a = source(m, n, { structure: 'dense', spectrum: 'geometric', condition: 10, norm: 1 });
    const problem = { m, n, a, lda: m, ldu: m, ldvt: n };
    return [
      recordCall(`${prefix}gesvd`, { jobu: 'A', jobvt: 'A', ...problem }, options),
      recordCall(`${prefix}gesdd`, { jobz: 'A', ...problem }, options),
    ];
  });
  if ('cz'.includes(prefix)) return dense;
  const bidiagonal = [1, 7].flatMap((n) =>
    [...'UL'].flatMap((uplo) => {
      const [d, e] = [-0.75, 0.5].map((first) => Array.from({ length: n }, (_, i) => first + (i * i) / 8));
      const identity = Array.from({ length: n * n }, (_, at) => Number(at % (n + 1) === 0));
      const problem = { uplo, n, d, e, u: identity, ldu: n, vt: identity, ldvt: n };
      const vectors = { ...options, compare: ['d', 'u', 'vt'] };
      return [
        recordCall(`${prefix}bdsqr`, { ...problem, ncvt: n, nru: n, ncc: 0, ldc: 1 }, vectors),
        recordCall(`${prefix}bdsdc`, { ...problem, compq: 'I' }, vectors),
      ];
    }),
  );
  return [...dense, ...bidiagonal];
}
