/** The arguments that the GSVD routines have in common. */
import { fragment } from '../../core/routine';

type Sizes = { m: number; n: number; p: number };

export const jobs = fragment()
  .flag('jobu', 'UN', "Computes U ('U') or not ('N').")
  .flag('jobv', 'VN', "Computes V ('V') or not ('N').")
  .flag('jobq', 'QN', "Computes Q ('Q') or not ('N').");

export const sizes = fragment().size('m', 'Rows of A.').size('p', 'Rows of B.').size('n', 'Columns of A and B.');

export const ranks = fragment()
  .output('k', 'integer', 'k + l is the numerical rank of A and B stacked.')
  .output('l', 'integer', 'The numerical rank of B.');

export const tolerances = fragment()
  .real('tola', 'What may be neglected in A; usually max(m, n) |A| ulp.')
  .real('tolb', 'What may be neglected in B; usually max(p, n) |B| ulp.')
  .sample({ tola: 1e-6, tolb: 1e-6 });

/** After the leading dimensions, as in the reference. Its ggsvd3 makes a query before it sets them. */
export const toleranceChecks = fragment<{ tola: number; tolb: number }>()
  .require('tola', ({ tola, query }) => query || !Number.isNaN(tola), 'other than NaN')
  .require('tolb', ({ tolb, query }) => query || !Number.isNaN(tolb), 'other than NaN');

export const values = fragment<Sizes>()
  .remarks(
    'D1 is m x (k + l) and D2 is p x (k + l). They are zero except for D1(i,i) = alpha(i), i = 1 to min(m, k + l), and D2(i,k+i) = beta(k+i), i = 1 to l. The generalized singular values are alpha(i) / beta(i) for i = 1 to k + l, where alpha(i)^2 + beta(i)^2 = 1. The first k are infinite, and the others are not sorted.',
  )
  .remarks(
    'If m - k - l >= 0, then D1 = (I 0; 0 C; 0 0) and D2 = (0 S; 0 0), where I has order k, and C and S are diagonal with elements k + 1 to k + l of alpha and beta. All of R is in A(1:k+l, n-k-l+1:n).',
  )
  .remarks(
    'If m - k - l < 0, then D1 = (I 0 0; 0 C 0) and D2 = (0 S 0; 0 0 I; 0 0 0), where C and S have elements k + 1 to m; from m + 1 to k + l, alpha is 0 and beta is 1. The first m rows of R are in A(1:m, n-k-l+1:n), and its last triangle R(m+1:k+l, m+1:k+l) is in B(m-k+1:l, n+m-k-l+1:n).',
  )
  .realVector('alpha', 'out', ({ n }) => n, 'The diagonal of D1: k ones, l cosines (0 past row m), then zeros.')
  .realVector('beta', 'out', ({ n }) => n, 'k zeros, the l sines that are the diagonal of D2, then zeros.');

export const factors = fragment<Sizes & { jobu: string; jobv: string; jobq: string }>()
  .matrix('u', 'ldu', 'out', ({ m }) => [m, m], 'The unitary U.', { job: ({ jobu }) => jobu === 'U', whole: true })
  .matrix('v', 'ldv', 'out', ({ p }) => [p, p], 'The unitary V.', { job: ({ jobv }) => jobv === 'V', whole: true })
  .matrix('q', 'ldq', 'out', ({ n }) => [n, n], 'The unitary Q.', { job: ({ jobq }) => jobq === 'Q', whole: true });

export const preprocessing = fragment()
  .remarks(
    'The blocks have n - k - l, k and l columns. Those of A have k, l and m - k - l rows; if m < k + l, the last is missing and A23 is a trapezoid of m - k rows. Those of B have l and p - l rows. A12 and B13 are upper triangular and nonsingular.',
  )
  .with(jobs)
  .with(sizes)
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    'A; afterwards U^H A Q = (0 A12 A13; 0 0 A23; 0 0 0), with A12 k x k and A23 upper triangular.',
  )
  .finite('a')
  .matrix(
    'b',
    'ldb',
    'inout',
    ({ p, n }) => [p, n],
    'B; afterwards V^H B Q = (0 0 B13; 0 0 0), with B13 l x l and upper triangular.',
  )
  .finite('b')
  .with(tolerances)
  .with(ranks)
  .with(factors)
  .workspace('iwork', 'integer')
  .workspace('rwork', 'real', { only: 'complex' })
  .workspace('tau')
  .workspace('work');

export const decomposition = fragment()
  .with(jobs)
  .size('m', 'Rows of A.')
  .size('n', 'Columns of A and B.')
  .size('p', 'Rows of B.')
  .with(ranks)
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards the first min(m, k + l) rows of (0 R), and zeros.')
  .finite('a')
  .matrix(
    'b',
    'ldb',
    'inout',
    ({ p, n }) => [p, n],
    'B; afterwards D2 (0 R), so rows m - k + 1 to l hold the rest of R.',
  )
  .finite('b')
  .with(values)
  .with(factors)
  .workspace('work');
