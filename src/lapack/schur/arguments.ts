/** The arguments that the routines on Hessenberg and Schur forms have in common. */
import type { Named } from '../../core/declaration/options';
import type { Intent } from '../../core/declaration/signature';
import { type Declaration, fragment } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { HESSENBERG_BLOCK, HESSENBERG_CROSSOVER } from './tuning';

type Order = { n: number };

export const activeRows = fragment<Order>()
  .integer('ilo', 'The first row of the block that is not yet triangular, as from gebal; or 1.')
  .require('ilo', ({ n, ilo }) => ilo >= 1 && ilo <= Math.max(1, n), 'between 1 and max(1, n)')
  .integer('ihi', 'Its last row; or n.')
  .require('ihi', ({ n, ilo, ihi }) => ihi >= Math.min(ilo, n) && ihi <= n, 'between min(ilo, n) and n');

export const balancingJob = fragment().flag(
  'job',
  'BNPS',
  "Balancing permutes ('P'), scales ('S'), does both ('B') or nothing ('N').",
);

export const hessenbergReduction = fragment()
  .remarks(
    'Q = H(ilo) ... H(ihi-1) with H(i) = I - tau(i) v v^H, where v starts with i zeros and a one, goes on with A(i+2:ihi, i) and ends with zeros. orghr (unghr in complex) forms Q, and ormhr (unmhr) applies it.',
  )
  .size('n', 'The order of A.')
  .with(activeRows)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], 'A; afterwards H, with the reflectors under it.')
  .vector('tau', 'out', ({ n }) => Math.max(0, n - 1), 'The coefficient of each reflector.')
  .workspace('work');

export const blockedReduction = fragment().blocked(HESSENBERG_BLOCK, HESSENBERG_CROSSOVER);

export const eigenvalues = fragment<Order>().splitVector(
  'w',
  ['wr', 'wi'],
  'out',
  ({ n }) => n,
  COMPLEX ? 'The eigenvalues.' : 'The eigenvalues; of a conjugate pair, that above the real axis comes first.',
);

/** A matrix in Schur form, and its leading dimension. */
export function schurForm(
  intent: Intent,
  doc: string,
): Declaration<{ t: ArrayLike<number>; ldt: number }, Named<'t', Matrix>, unknown> {
  return fragment<Order>().matrix('t', 'ldt', intent, ({ n }) => [n, n], doc, { part: () => (COMPLEX ? 'U' : 'H') });
}

export const vectorSides = fragment().flag('side', 'BRL', "Right eigenvectors ('R'), left ones ('L') or both ('B').");

/** The rows of the selected blocks in a caller's Schur form. */
export function selectedRows(n: number, select: ArrayLike<unknown>, t: ArrayLike<number>, ldt: number): number {
  let count = 0;
  for (let k = 0; k < n; k++) {
    const isFirstOfPair = (): boolean => k + 1 < n && Boolean(select[k + 1]) && t[k + 1 + k * ldt] !== 0;
    const isSecondOfPair = (): boolean => k > 0 && Boolean(select[k - 1]) && t[k + (k - 1) * ldt] !== 0;
    if (select[k] || (!COMPLEX && (isFirstOfPair() || isSecondOfPair()))) count++;
  }
  return count;
}

export const eigenvectorProblem = fragment()
  .remarks(
    `The largest |re| + |im| in each vector is 1.${COMPLEX ? '' : ' A conjugate pair takes two columns: the real and the imaginary part of the vector of its first eigenvalue.'}`,
  )
  .with(vectorSides)
  .flag(
    'howmny',
    'ABS',
    "All vectors of T ('A'), all of Q T Q^H for the Q in vl and vr ('B'), or those selected ('S').",
  )
  .logicals(
    'select',
    COMPLEX ? 'in' : 'inout',
    'later',
    `With 'S', the eigenvalues whose vectors are wanted.${COMPLEX ? '' : ' Either flag selects a pair; afterwards only the first is set.'}`,
    { job: ({ howmny }) => howmny === 'S' },
  )
  .size('n', 'The order of T.')
  .length('select', ({ n }) => n)
  .with(schurForm('in', 'The Schur form T.'))
  .matrix('vl', 'ldvl', 'inout', 'later', "The left eigenvectors; with 'B', Q on entry.", {
    job: ({ side }) => side !== 'R',
  })
  .matrix('vr', 'ldvr', 'inout', 'later', 'Likewise the right ones.', { job: ({ side }) => side !== 'L' })
  .integer('mm', 'The columns of vl and vr.')
  .shape('vl', ({ n, mm }) => [n, Math.min(n, mm)], { reads: ({ howmny }) => howmny === 'B' })
  .shape('vr', ({ n, mm }) => [n, Math.min(n, mm)], { reads: ({ howmny }) => howmny === 'B' })
  .require('mm', ({ howmny, n, mm }) => mm >= (howmny === 'S' ? 0 : n), 'at least m')
  .require(
    'mm',
    ({ howmny, select, n, t, ldt, mm, query }) => query || howmny !== 'S' || mm >= selectedRows(n, select, t, ldt),
    'at least m',
  )
  .output('m', 'integer', 'The columns that the vectors take.')
  .workspace('work');

export const panelReduction = fragment()
  .remarks(
    'Q = H(1) ... H(nb) = I - V T V^H with H(i) = I - tau(i) v v^H, where v starts with i + k - 1 zeros and a one, and goes on with A(i+k+1:n, i).',
  )
  .count('n', 'Rows of A.')
  .count('k', 'Elements under the k-th subdiagonal become zero.')
  .require('k', ({ n, k }) => k < n || n <= 1, 'less than n')
  .count('nb', 'The columns to reduce.')
  .require('nb', ({ n, k, nb }) => nb <= n - k || n <= 1, 'at most n - k')
  .matrix(
    'a',
    'lda',
    'inout',
    ({ n, k }) => [n, n - k + 1],
    'A; afterwards its first nb columns are reduced, and hold the reflectors.',
    { lenient: true },
  )
  .vector('tau', 'out', ({ nb }) => nb, 'The coefficient of each reflector.')
  .matrix('t', 'ldt', 'out', ({ nb }) => [nb, nb], 'The upper triangle T.', { lenient: true })
  .matrix('y', 'ldy', 'out', ({ n, nb }) => [n, nb], 'A V T.', { lenient: true })
  .skips(({ n, nb }) => n <= 1 || nb === 0)
  .sample({ k: 1, nb: 2 });

export const sylvesterEquation = fragment()
  .remarks(
    `A and B are in Schur form, as from hseqr. The solution is unique if no eigenvalue of op(A) is one of -isgn op(B).`,
  )
  .flag(
    'trana',
    COMPLEX ? 'NC' : 'NTC',
    `op(A) is A ('N') or its ${COMPLEX ? "adjoint ('C')" : "transpose ('T' or 'C')"}.`,
  )
  .flag('tranb', COMPLEX ? 'NC' : 'NTC', 'The same for op(B).')
  .integer('isgn', 'The sign in the equation.')
  .require('isgn', ({ isgn }) => isgn === 1 || isgn === -1, '1 or -1')
  .size('m', 'The order of A.')
  .size('n', 'The order of B.')
  .matrix('a', 'lda', 'in', ({ m }) => [m, m], 'A.', { part: () => (COMPLEX ? 'U' : 'H'), used: ({ n }) => n > 0 })
  .matrix('b', 'ldb', 'in', ({ n }) => [n, n], 'B.', { part: () => (COMPLEX ? 'U' : 'H'), used: ({ m }) => m > 0 })
  .matrix('c', 'ldc', 'inout', ({ m, n }) => [m, n], 'C; afterwards X.')
  .output('scale', 'real', 'A power of two: 1, or less where X would overflow.')
  .sample({ isgn: 1, a: 'triangular', b: 'triangular' });
