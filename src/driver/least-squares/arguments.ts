import { columnCount, dimensions } from '../../core/arguments';
import { QR_BLOCK } from '../../core/blocking';
import type { Named } from '../../core/declaration/options';
import { Declaration, fragment } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { TALL } from '../../core/tuning';
import type { RealVector } from '../../core/views';
import { type Dimensions, REFERENCE_TRIANGLE } from '../../lapack/qr/arguments';

export type System = Dimensions & { nrhs: number };

export const systemShape = fragment().with(dimensions).with(columnCount);

export const solutions = fragment<System>().matrix(
  'b',
  'ldb',
  'inout',
  ({ m, n, nrhs }) => [Math.max(m, n), nrhs],
  'B in its first rows; afterwards X. If X has fewer rows than B and the rank is full, the other rows of each column have the norm of its residual.',
);

export const fullRankSystem = fragment()
  .remarks(
    'With more equations than unknowns X minimizes the residual, and with fewer it is the solution of least norm. A must have full rank, but only an exact zero on the diagonal of its triangular factor is noticed. For A = 0, B is cleared.',
  )
  .flag('trans', COMPLEX ? 'NC' : 'NT', `op(A) is A ('N') or its ${COMPLEX ? "adjoint ('C')" : "transpose ('T')"}.`)
  .with(systemShape)
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    'A; afterwards its QR factorization if m >= n, and otherwise its LQ factorization.',
  )
  .with(solutions)
  .workspace('work')
  .skips(({ m, n, nrhs }) => nrhs === 0 || (m === 0 && n === 0))
  .scratch(({ m, n }) => (m < n ? m * n : 0));

export const ZERO_PIVOT = 'i if element i on the diagonal of the triangular factor is zero; B is then unchanged.';

export const fullRankWork = fragment<System>().workSize(
  'lwork',
  'work',
  ({ m, n, nrhs }) => Math.max(1, Math.min(m, n) + Math.max(Math.min(m, n), nrhs)),
  {
    asks: ({ m, n, nrhs }) => QR_BLOCK * (Math.min(m, n) + Math.max(Math.min(m, n), nrhs)),
  },
);

function rankThreshold(doc: string): Declaration<Named<'rcond', number>, unknown, Named<'rank', number | undefined>> {
  return fragment()
    .real('rcond', doc)
    .require('rcond', ({ rcond, query }) => query || !Number.isNaN(rcond), 'a number')
    .output('rank', 'integer', 'The rank that A was found to have.')
    .workspace('work')
    .sample({ rcond: 0.001 });
}

export const pivotedSystem = fragment()
  .with(systemShape)
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    'A; afterwards its complete orthogonal factorization A P = Q [T 0; 0 0] Z, as from geqp3 and tzrzf.',
  )
  .with(solutions)
  .integers(
    'jpvt',
    'inout',
    ({ n }) => n,
    'Other than 0 for the columns that must come first; afterwards column j of A P is column jpvt(j) of A.',
  )
  .with(
    rankThreshold(
      'The rank is the order of the largest leading triangle of R that is not singular, and whose estimated condition number is at most 1 / rcond.',
    ),
  );

export function singularValues(
  rule: string,
): Declaration<Named<'rcond', number>, Named<'s', RealVector>, Named<'rank', number | undefined>> {
  return fragment<Dimensions>()
    .realVector('s', 'out', ({ m, n }) => Math.min(m, n), 'The singular values of A, in decreasing order.', {
      whole: true,
    })
    .with(rankThreshold(`Singular values up to rcond times the largest count as zero. ${rule}`));
}

export const UNCONVERGED = 'Positive if the SVD did not converge.';

/** Whether the reference starts with QR or LQ, on which its workspace depends. */
export function isOblong(m: number, n: number): boolean {
  return Math.max(m, n) >= Math.floor(TALL * Math.min(m, n));
}

/** No less than the reference asks for to reduce A in blocks, and to transform B. */
export function reductionWork(m: number, n: number, nrhs: number): number {
  const order = Math.min(m, n);
  if (order === 0) return 1;
  const triangle = m < n && isOblong(m, n) ? m * m + n : 0;
  const panels = QR_BLOCK * (isOblong(m, n) ? 2 * order : m + n);
  return (
    triangle +
    4 * order +
    Math.max(panels, QR_BLOCK * Math.max(order, nrhs) + REFERENCE_TRIANGLE, Math.max(m, n) + 2 * order * nrhs)
  );
}

export const constrainedWork = fragment<{ m: number; n: number; p: number }>()
  .workspace('work')
  .workSize('lwork', 'work', ({ m, n, p }) => (n === 0 ? 1 : m + n + p), {
    asks: ({ m, n, p }) => (n === 0 ? 1 : Math.min(m, n) + Math.min(n, p) + QR_BLOCK * Math.max(m, n, p)),
  });

export const factoredSystem = fragment<System>()
  .matrix('a', 'lda', 'in', ({ m, n }) => [m, n], 'The factorization.')
  .vector('tau', 'in', ({ m, n }) => Math.min(m, n), 'The coefficients of its reflectors.')
  .with(solutions)
  .workspace('work')
  .workSize('lwork', 'work', ({ m, n, nrhs }) => (m === 0 || n === 0 ? 1 : Math.max(1, nrhs)))
  .skips(({ n, nrhs }) => n === 0 || nrhs === 0);
