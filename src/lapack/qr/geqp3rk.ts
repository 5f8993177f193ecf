import { scaleByPowerOfTwo } from '../../aux/scaling/lascl';
import { makeHeadroom, scaleUpper } from '../../aux/scaling/method/safe-range';
import { dimensions } from '../../core/arguments';
import { QR_BLOCK } from '../../core/blocking';
import { timesPowerOfTwo } from '../../core/floats';
import { EPS, SAFE_MIN, rounded } from '../../core/precision';
import { routine } from '../../core/routine';
import { COMPLEX, ZERO, abs } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';
import { fillVector } from '../../kernels/copy';
import { blockedReflectors } from './arguments';
import { factorPivotedPanel } from './geqp3';
import { ColumnNorms } from './method/column-norms';

interface Limits {
  kmax: number;
  abstol: number;
  reltol: number;
}

interface Truncation {
  k: number;
  maxc2nrmk: number;
  relmaxc2nrmk: number;
  info: number;
}

/** Pivoted QR of the first columns of A, as many as jpiv has, until a limit is reached. The others are only reflected. */
export function geqp3rk(a: Matrix, { kmax, abstol, reltol }: Limits, jpiv: Int32Array, tau: Vector): Truncation {
  const n = jpiv.length;
  for (let j = 0; j < n; j++) jpiv[j] = j + 1;
  if (tau.length === 0) return { k: 0, maxc2nrmk: 0, relmaxc2nrmk: 0, info: 0 };
  fillVector(tau, ZERO);
  const undo = makeHeadroom(a);
  const norms = new ColumnNorms(n);
  norms.refresh(a, 0);
  const initial = norms.largest(0);
  const overflows = rounded(timesPowerOfTwo(initial, undo)) === Infinity;
  let info = overflows ? n + norms.find(initial, 0) + 1 : 0;

  const absolute = abstol < 0 ? 0 : timesPowerOfTwo(Math.max(abstol, 2 * SAFE_MIN), -undo);
  const relative = reltol < 0 || initial === 0 ? 0 : Math.max(reltol, EPS) * initial;
  // No finite share of an infinite norm is a threshold.
  const tolerance = Math.max(absolute, relative === Infinity && reltol < 1 ? 0 : relative);
  const wanted = tau.slice(0, Math.min(kmax, tau.length));
  let k = 0;
  while (k < wanted.length && norms.largest(k) > tolerance) {
    k = factorPivotedPanel(a, k, wanted, jpiv, norms, { tolerance });
    norms.refresh(a, k);
  }
  scaleUpper(a.sliceColumns(0, k), undo);
  scaleByPowerOfTwo(a.from(0, k), undo);

  if (k > 0 && Number.isNaN(abs(tau.get(k - 1)))) return { k: k - 1, maxc2nrmk: NaN, relmaxc2nrmk: NaN, info: k };
  const left = k < tau.length ? norms.largest(k) : 0;
  if (Number.isNaN(left)) info = norms.find(NaN, k) + 1;
  const relmaxc2nrmk = left === 0 ? 0 : left === initial ? 1 : left / initial;
  return { k, maxc2nrmk: timesPowerOfTwo(left, undo), relmaxc2nrmk, info };
}

routine(
  { s: 'sgeqp3rk', d: 'dgeqp3rk', c: 'cgeqp3rk', z: 'zgeqp3rk' },
  'Factors A P = Q R with column pivoting, stops at a rank or a tolerance, and overwrites B with Q^H B.',
)
  .remarks(
    'After k steps, the first k rows of A hold R, the first k columns hold the reflectors as from geqrf, and A(k+1:m, k+1:n) is the residual. The factorization also stops at a residual of zeros.',
  )
  .with(dimensions)
  .size('nrhs', 'Columns of B.')
  .size('kmax', 'The most columns to factor.')
  .real(
    'abstol',
    'Stops when no column of the residual has a greater norm. A negative value turns this test off; others count as at least twice the least normal number.',
  )
  .require('abstol', ({ abstol }) => !Number.isNaN(abstol), 'a number')
  .real(
    'reltol',
    'The same relative to the largest column norm of A. A negative value turns it off; others count as at least the unit roundoff.',
  )
  .require('reltol', ({ reltol }) => !Number.isNaN(reltol), 'a number')
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n, nrhs }) => [m, n + nrhs],
    'A, and behind it B; afterwards the factors and Q^H B.',
  )
  .output('k', 'integer', 'The number of columns that were factored.')
  .output('maxc2nrmk', 'real', 'The largest column norm of the residual; 0 if k = min(m, n).')
  .output('relmaxc2nrmk', 'real', 'That norm divided by the largest column norm of A.')
  .integers('jpiv', 'out', ({ n }) => n, 'Column j of A P is column jpiv(j) of A.')
  .vector('tau', 'out', ({ m, n }) => Math.min(m, n), 'The coefficients of the k reflectors, and then zeros.', {
    whole: true,
  })
  .workspace('work')
  .workSize(
    'lwork',
    'work',
    ({ m, n, nrhs }) => (m === 0 || n === 0 ? 1 : Math.max(1, (COMPLEX ? n : 3 * n) + nrhs - 1)),
    {
      asks: ({ m, n, nrhs }) => (m === 0 || n === 0 ? 1 : 2 * n + QR_BLOCK * (n + nrhs + 1)),
    },
  )
  .workspace('rwork', 'real', { only: 'complex' })
  .workspace('iwork', 'integer')
  .info(
    'j if NaN was met in column j of A P or in tau(j): the factorization stopped, and both norms are NaN. Otherwise n + j if the norm of column j of A is Inf.',
  )
  .with(blockedReflectors)
  .sample({ abstol: -1, reltol: -1 })
  .runs(({ a, kmax, abstol, reltol, jpiv, tau }) => geqp3rk(a, { kmax, abstol, reltol }, jpiv, tau));
