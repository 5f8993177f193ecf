/** The arguments that the QR, LQ and RQ routines have in common. */
import { dimensions } from '../../core/arguments';
import { QR_BLOCK, QR_CROSSOVER } from '../../core/blocking';
import { fragment } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';

export const blockedReflectors = fragment().blocked(QR_BLOCK, QR_CROSSOVER);

export const coefficients = fragment<{ m: number; n: number }>()
  .vector('tau', 'out', ({ m, n }) => Math.min(m, n), 'The coefficient of each reflector.', { whole: true })
  .workspace('work');

const columnReflectors = fragment().remarks(
  'R is on and above the diagonal. Q = H(1) ... H(k) with k = min(m, n) and H(i) = I - tau(i) v v^H, where v starts with i - 1 zeros and a one, and goes on with A(i+1:m, i). orgqr (ungqr in complex) forms Q, and ormqr (unmqr) applies it.',
);

export const qrFactorization = fragment()
  .with(columnReflectors)
  .with(dimensions)
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards R, with the reflectors under it.')
  .with(coefficients);

export const rqFactorization = fragment()
  .remarks(
    'R is the elements A(i,j) with j - i >= n - m. Q = H(1)^H ... H(k)^H with k = min(m, n) and H(i) = I - tau(i) v v^H, where v starts with the conjugate of A(m-k+i, 1:n-k+i-1), and goes on with a one and zeros. orgrq (ungrq in complex) forms Q, and ormrq (unmrq) applies it.',
  )
  .with(dimensions)
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    'A; afterwards R, ending in the corner, and left of it the reflectors.',
  )
  .with(coefficients);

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

const givenCoefficients = fragment<{ k: number }>().vector('tau', 'in', ({ k }) => k, 'Their coefficients.');

export const formedColumns = fragment()
  .size('m', 'Rows of Q.')
  .size('n', 'Columns of Q.')
  .require(
    'n',
    ({ m, n }) => n <= m,
    ({ m }) => `at most m = ${m}`,
  )
  .size('k', 'The number of reflectors.')
  .require(
    'k',
    ({ n, k }) => k <= n,
    ({ n }) => `at most n = ${n}`,
  )
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'The reflectors as the factorization left them; afterwards Q.')
  .with(givenCoefficients)
  .workspace('work');

export const formedRows = fragment()
  .size('m', 'Rows of Q.')
  .size('n', 'Columns of Q.')
  .require(
    'n',
    ({ m, n }) => n >= m,
    ({ m }) => `at least m = ${m}`,
  )
  .size('k', 'The number of reflectors.')
  .require(
    'k',
    ({ m, k }) => k <= m,
    ({ m }) => `at most m = ${m}`,
  )
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'The reflectors as the factorization left them; afterwards Q.')
  .with(givenCoefficients)
  .workspace('work');

export const multiplication = fragment()
  .flag('side', 'LR', "Multiplies C from the left ('L') or the right ('R').")
  .flag('trans', COMPLEX ? 'NC' : 'NT', `Applies Q ('N') or its ${COMPLEX ? "adjoint ('C')" : "transpose ('T')"}.`)
  .size('m', 'Rows of C.')
  .size('n', 'Columns of C.');

type Multiplication = { side: 'L' | 'R'; m: number; n: number };

const reflectorCount = fragment<Multiplication>()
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

export const appliedColumns = fragment()
  .with(multiplication)
  .with(reflectorCount)
  .matrix('a', 'lda', 'in', ({ side, m, n, k }) => [side === 'L' ? m : n, k], 'The reflectors, one to a column.')
  .with(givenCoefficients)
  .with(multiplied);

export const appliedRows = fragment()
  .with(multiplication)
  .with(reflectorCount)
  .matrix('a', 'lda', 'in', ({ side, m, n, k }) => [k, side === 'L' ? m : n], 'The reflectors, one to a row.')
  .with(givenCoefficients)
  .with(multiplied);

export const multiplicationWork = fragment<Multiplication>().workSize('lwork', 'work', ({ side, m, n }) =>
  Math.max(1, side === 'L' ? n : m),
);
