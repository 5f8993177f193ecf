/** The arguments that the QR, QL, LQ and RQ routines have in common. */
import { dimensions } from '../../core/arguments';
import { QR_BLOCK, QR_CROSSOVER } from '../../core/blocking';
import type { Named } from '../../core/declaration/options';
import { Declaration, fragment } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';

/** What the reference adds to a workspace for the T of a block reflector. */
export const REFERENCE_TRIANGLE = 4160;

export const blockedReflectors = fragment().blocked(QR_BLOCK, QR_CROSSOVER);

export type Dimensions = { m: number; n: number };

export const skipsEmpty = fragment<Dimensions>().skips(({ m, n }) => m === 0 || n === 0);

export const tallShape = fragment<Dimensions>().require(
  'n',
  ({ m, n }) => n <= m,
  ({ m }) => `at most m = ${m}`,
);

export const wideShape = fragment<Dimensions>().require(
  'n',
  ({ m, n }) => n >= m,
  ({ m }) => `at least m = ${m}`,
);

export const coefficients = fragment<Dimensions>()
  .vector('tau', 'out', ({ m, n }) => Math.min(m, n), 'The coefficient of each reflector.', { whole: true })
  .workspace('work');

function factored(doc: string): Declaration<Dimensions, Named<'a', Matrix> & Named<'tau', Vector>, unknown> {
  return fragment()
    .with(dimensions)
    .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], doc)
    .with(coefficients)
    .with(skipsEmpty);
}

const columnReflectors = fragment().remarks(
  'R is on and above the diagonal. Q = H(1) ... H(k) with k = min(m, n) and H(i) = I - tau(i) v v^H, where v starts with i - 1 zeros and a one, and goes on with A(i+1:m, i). orgqr (ungqr in complex) forms Q, and ormqr (unmqr) applies it.',
);

export const qrFactorization = fragment()
  .with(columnReflectors)
  .with(factored('A; afterwards R, with the reflectors under it.'));

export const qlFactorization = fragment()
  .remarks(
    'L is the elements A(i,j) with i - j >= m - n. Q = H(k) ... H(1) with k = min(m, n) and H(i) = I - tau(i) v v^H, where v starts with A(1:m-k+i-1, n-k+i), and goes on with a one and zeros. orgql (ungql in complex) forms Q, and ormql (unmql) applies it.',
  )
  .with(factored('A; afterwards L, ending in the corner, and above it the reflectors.'));

export const lqFactorization = fragment()
  .remarks(
    'L is on and under the diagonal. Q = H(k)^H ... H(1)^H with k = min(m, n) and H(i) = I - tau(i) v v^H, where v starts with i - 1 zeros and a one, and goes on with the conjugate of A(i, i+1:n). orglq (unglq in complex) forms Q, and ormlq (unmlq) applies it.',
  )
  .with(factored('A; afterwards L, with the reflectors right of it.'));

export const rqFactorization = fragment()
  .remarks(
    'R is the elements A(i,j) with j - i >= n - m. Q = H(1)^H ... H(k)^H with k = min(m, n) and H(i) = I - tau(i) v v^H, where v starts with the conjugate of A(m-k+i, 1:n-k+i-1), and goes on with a one and zeros. orgrq (ungrq in complex) forms Q, and ormrq (unmrq) applies it.',
  )
  .with(factored('A; afterwards R, ending in the corner, and left of it the reflectors.'));

export const columnWork = fragment<Dimensions>().workSize(
  'lwork',
  'work',
  ({ m, n }) => (m === 0 ? 1 : Math.max(1, n)),
  {
    asks: ({ m, n }) => (m === 0 ? 1 : QR_BLOCK * n),
  },
);

export const rowWork = fragment<Dimensions>().workSize('lwork', 'work', ({ m, n }) => (n === 0 ? 1 : Math.max(1, m)), {
  asks: ({ m, n }) => (n === 0 ? 1 : QR_BLOCK * m),
});

export const pivotedFactorization = fragment()
  .with(columnReflectors)
  .with(dimensions)
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards R, with the reflectors under it.')
  .integers(
    'jpvt',
    'inout',
    ({ n }) => n,
    'Other than 0 for the columns that must come first; afterwards column j of A P is column jpvt(j) of A.',
  )
  .with(coefficients);

export const givenCoefficients = fragment<{ k: number }>().vector('tau', 'in', ({ k }) => k, 'Their coefficients.');

export const formedColumns = fragment()
  .size('m', 'Rows of Q.')
  .size('n', 'Columns of Q.')
  .with(tallShape)
  .size('k', 'The number of reflectors.')
  .require(
    'k',
    ({ n, k }) => k <= n,
    ({ n }) => `at most n = ${n}`,
  )
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'The reflectors as the factorization left them; afterwards Q.')
  .with(givenCoefficients)
  .workspace('work')
  .with(skipsEmpty);

export const formedColumnsWork = fragment<Dimensions>().workSize('lwork', 'work', ({ n }) => Math.max(1, n), {
  asks: ({ n }) => QR_BLOCK * Math.max(1, n),
});

export const formedRows = fragment()
  .size('m', 'Rows of Q.')
  .size('n', 'Columns of Q.')
  .with(wideShape)
  .size('k', 'The number of reflectors.')
  .require(
    'k',
    ({ m, k }) => k <= m,
    ({ m }) => `at most m = ${m}`,
  )
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'The reflectors as the factorization left them; afterwards Q.')
  .with(givenCoefficients)
  .workspace('work')
  .with(skipsEmpty);

export const formedRowsWork = fragment<Dimensions>().workSize('lwork', 'work', ({ m }) => Math.max(1, m), {
  asks: ({ m }) => QR_BLOCK * Math.max(1, m),
});

export const sideAndOperation = fragment()
  .flag('side', 'LR', "Multiplies C from the left ('L') or the right ('R').")
  .flag('trans', COMPLEX ? 'NC' : 'NT', `Applies Q ('N') or its ${COMPLEX ? "adjoint ('C')" : "transpose ('T')"}.`);

export const multiplication = fragment().with(sideAndOperation).size('m', 'Rows of C.').size('n', 'Columns of C.');

export type Multiplication = { side: 'L' | 'R'; m: number; n: number };

export const reflectorCount = fragment<Multiplication>()
  .size('k', 'The number of reflectors.')
  .require(
    'k',
    ({ side, m, n, k }) => k <= (side === 'L' ? m : n),
    ({ side, m, n }) => `at most the order of Q, ${side === 'L' ? m : n}`,
  );

export const multiplied = fragment<Multiplication & { k: number }>()
  .matrix('c', 'ldc', 'inout', ({ m, n }) => [m, n], 'C; afterwards the product.')
  .workspace('work')
  .skips(({ m, n, k }) => m === 0 || n === 0 || k === 0);

export const givenColumns = fragment<Multiplication & { k: number }>().matrix(
  'a',
  'lda',
  'in',
  ({ side, m, n, k }) => [side === 'L' ? m : n, k],
  'The reflectors, one to a column.',
);

export const givenRows = fragment<Multiplication & { k: number }>().matrix(
  'a',
  'lda',
  'in',
  ({ side, m, n, k }) => [k, side === 'L' ? m : n],
  'The reflectors, one to a row.',
);

export const appliedColumns = fragment()
  .with(multiplication)
  .with(reflectorCount)
  .with(givenColumns)
  .with(givenCoefficients)
  .with(multiplied);

export const appliedRows = fragment()
  .with(multiplication)
  .with(reflectorCount)
  .with(givenRows)
  .with(givenCoefficients)
  .with(multiplied);

export const multiplicationWork = fragment<Multiplication>().workSize(
  'lwork',
  'work',
  ({ side, m, n }) => Math.max(1, side === 'L' ? n : m),
  {
    asks: ({ side, m, n }) => QR_BLOCK * Math.max(1, side === 'L' ? n : m) + REFERENCE_TRIANGLE,
  },
);
