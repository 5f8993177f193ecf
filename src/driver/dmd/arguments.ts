import { QR_BLOCK } from '../../core/blocking';
import { rounded } from '../../core/precision';
import { fragment } from '../../core/routine';
import { COMPLEX, WIDTH } from '../../core/scalar';
import { REFERENCE_TRIANGLE } from '../../lapack/qr/arguments';

type Sizes = { whtsvd: number; m: number; n: number };

export const scaling = fragment().flag(
  'jobs',
  'NSCY',
  "Scales the columns of X and Y alike, so that those of X ('S', 'C') or of Y ('Y') have norm 1, or not at all ('N'). 'C' also clears a column of Y where that of X is zero.",
);

export const furtherJobs = fragment()
  .flag(
    'jobf',
    'NRE',
    "B gets A U, for refining the vectors ('R'); A U W, the unscaled modes of the exact DMD ('E'); or nothing ('N').",
  )
  .integer('whtsvd', 'The SVD of X is that of gesvd (1), gesdd (2), gesvdq (3) or gejsv (4).')
  .require('whtsvd', ({ whtsvd }) => whtsvd >= 1 && whtsvd <= 4, 'between 1 and 4');

export const truncation = fragment<{ n: number }>()
  .integer(
    'nrnk',
    'Drops the singular values from the first on that is at most tol times the largest (-1), or tol times the one before (-2). A positive value keeps at most so many.',
  )
  .require(
    'nrnk',
    ({ n, nrnk }) => nrnk === -1 || nrnk === -2 || (nrnk >= 1 && nrnk <= n),
    '-1, -2, or between 1 and n',
  )
  .real('tol', 'The tolerance of nrnk.')
  .require('tol', ({ tol }) => tol >= 0 && tol < 1, 'at least 0 and less than 1')
  .output('k', 'integer', 'The number of singular vectors that were kept, and so of Ritz pairs.')
  .sample({ whtsvd: 1, tol: 0.001 });

export const VALUES =
  'The k Ritz values; in s and d a conjugate pair is adjacent, with the positive imaginary part first.';
export const RESIDUALS = 'The norm of A z - lambda z for each Ritz pair.';
export const SMALL_VECTORS = 'The k x k eigenvectors W of the Rayleigh quotient, as from geev.';
export const QUERY = 'A query gives the least size, and then the one that the reference would like.';
export const FAILURES =
  '1 if there is no pair of snapshots. 2 if the SVD, and 3 if the eigenvalues, did not converge or met an overflow. 4, with all results, if scaling found a zero column whose partner is not zero.';

export const quotientWork = fragment().workspace('s').integer('lds', 'Not used.');

/** The reference needs at least this in every job, for the values and for geev. */
export function leastWork(n: number): number {
  return Math.max(2, (COMPLEX ? 2 : 4) * n);
}

/** No less than the reference needs for any of its SVDs, with blocks for the reductions. */
export function preferredWork(whtsvd: number, m: number, n: number): number {
  return (whtsvd % 2 === 0 ? 8 * n * n : n * n) + 2 * m + QR_BLOCK * (4 * n) + REFERENCE_TRIANGLE;
}

export function preferredRealWork(whtsvd: number, m: number, n: number): number {
  return 7 + 8 * n + 2 * m + (whtsvd === 2 ? Math.max(5 * n * n, 2 * n * (m + n)) : 0);
}

export const integerWork = fragment<Sizes>()
  .workspace('iwork', 'integer')
  .workSize('liwork', 'iwork', () => 1, {
    asks: ({ whtsvd, m, n }) => (whtsvd === 1 ? 1 : whtsvd === 2 ? 8 * n : Math.max(3, m + 3 * n)),
  });

/** Whether any element of the caller's m x n matrix is other than zero. */
export function hasNonzero(a: ArrayLike<number>, m: number, n: number, ld: number): boolean {
  for (let j = 0; j < n; j++) for (let i = 0; i < m * WIDTH; i++) if (rounded(a[j * ld * WIDTH + i]) !== 0) return true;
  return false;
}
