import { applyReflector } from '../../aux/reflectors/larf';
import { makeReflector } from '../../aux/reflectors/larfg';
import { gemv } from '../../blas/level2/gemv';
import { gemm } from '../../blas/level3/gemm';
import { QR_BLOCK } from '../../core/blocking';
import { routine } from '../../core/routine';
import { COMPLEX, MINUS_ONE, ONE, type Scalar, ZERO, conj, neg } from '../../core/scalar';
import { mark, release, scratchMatrix, scratchVector } from '../../core/scratch';
import type { Matrix, Vector } from '../../core/views';
import { isShort } from '../../kernels/householder';
import { indexOfLargest } from '../../kernels/parts';
import { swap } from '../../kernels/vector';
import { blockedReflectors, pivotedFactorization } from './arguments';
import { geqrf } from './geqrf';
import { ColumnNorms } from './method/column-norms';
import { factorSafely } from './method/guards';
import { ormqr } from './ormqr';

export interface Pivoting {
  /** Marks the columns that go first. */
  isLeading?: ArrayLike<number>;
  /** Ends a panel once no norm exceeds this. */
  tolerance?: number;
  /**
   * Also exchanges rows, unrecorded, so that each pivot is the largest of its column (Powell and Reid). The errors of
   * a row then stay in proportion to that row.
   */
  exchangesRows?: boolean;
}

/** A P = Q R with the largest remaining column as each pivot. Returns P: column j of A P is column order[j] of A. */
export function geqp3(a: Matrix, tau: Vector, pivoting: Pivoting = {}): Int32Array {
  const order = new Int32Array(a.cols);
  for (let j = 0; j < a.cols; j++) order[j] = j;
  factorSafely(a, (columns) => {
    let j = pivoting.isLeading ? factorLeadingColumns(columns, tau, order, pivoting.isLeading) : 0;
    const norms = new ColumnNorms(a.cols);
    const all = tau.slice(0, Math.min(a.rows, a.cols));
    while (j < all.length) j = factorPivotedPanel(columns, j, all, order, norms, pivoting);
  });
  return order;
}

function exchangeColumns(a: Matrix, order: Int32Array, i: number, j: number): void {
  if (i === j) return;
  swap(a.column(i), a.column(j));
  [order[i], order[j]] = [order[j], order[i]];
}

/** Moves the marked columns to the front and factors them without pivoting. Returns the number of reflectors. */
function factorLeadingColumns(a: Matrix, tau: Vector, order: Int32Array, isLeading: ArrayLike<number>): number {
  let count = 0;
  for (let j = 0; j < a.cols; j++) if (isLeading[j] !== 0) exchangeColumns(a, order, count++, j);
  if (count === 0) return 0;
  const k = Math.min(count, a.rows);
  geqrf(a.sliceColumns(0, k), tau);
  ormqr('L', 'C', a, tau.slice(0, k), a.from(0, k));
  return k;
}

/**
 * One panel of Quintana-Orti, Sun and Bischof, "A BLAS-3 version of the QR factorization with column pivoting". The
 * update A -= V F^T is owed until the panel ends, except in each pivot column and in the row that the norms need.
 * Short reflectors are applied at once, and owe nothing.
 * Returns where it ended: with tau at the latest.
 */
export function factorPivotedPanel(
  a: Matrix,
  first: number,
  tau: Vector,
  order: Int32Array,
  norms: ColumnNorms,
  { tolerance, exchangesRows }: Pivoting,
): number {
  const start = mark();
  const end = Math.min(first + QR_BLOCK, tau.length);
  const f = scratchMatrix(a.cols, end - first);
  const overlaps = scratchVector(end - first);
  const isOwing = !isShort(a.rows - first, a);
  norms.refresh(a, first);
  let j = first;
  for (let trusted = true; j < end && trusted; j++) {
    if (tolerance !== undefined && !(norms.largest(j) > tolerance)) break;
    const k = j - first;
    const pivot = norms.takeLargest(j);
    exchangeColumns(a, order, j, pivot);
    const v = a.column(j, j);
    if (isOwing) {
      swap(f.row(j, 0, k), f.row(pivot, 0, k));
      gemv(MINUS_ONE, a.block(j, first, a.rows - j, k), f.row(j, 0, k), ONE, v);
    }
    if (exchangesRows) swap(a.row(j), a.row(j + indexOfLargest(v)));
    tau.set(j, makeReflector(v));
    if (isOwing) owe(tau.get(j), a.from(j, first), f.from(j + 1, 0), overlaps.slice(0, k));
    else applyReflector(conj(tau.get(j)), v, a.from(j, j + 1));
    trusted = norms.downdate(a.row(j), j);
  }
  const owed = f.block(j, 0, a.cols - j, isOwing ? j - first : 0).transposed();
  gemm(MINUS_ONE, a.block(j, first, a.rows - j, owed.rows), owed, ONE, a.from(j, j));
  release(start);
  return j;
}

/** Adds to F the column for the reflector that follows as many as there are `overlaps`, and pays the first row of A. */
function owe(tau: Scalar, a: Matrix, f: Matrix, overlaps: Vector): void {
  const k = overlaps.length;
  const v = a.column(k);
  const diagonal = v.get(0);
  v.set(0, ONE);
  gemv(conj(tau), a.from(0, k + 1).transposed(), v.conjugate(), ZERO, f.column(k));
  gemv(neg(conj(tau)), a.sliceColumns(0, k).transposed(), v.conjugate(), ZERO, overlaps);
  gemv(ONE, f.sliceColumns(0, k), overlaps, ONE, f.column(k));
  gemv(MINUS_ONE, f.sliceColumns(0, k + 1), a.row(0, 0, k + 1), ONE, a.row(0, k + 1));
  v.set(0, diagonal);
}

/** `geqp3` with Fortran's JPVT. */
export function factorWithMarks(a: Matrix, jpvt: Int32Array, tau: Vector): void {
  const order = geqp3(a, tau, { isLeading: jpvt });
  for (let j = 0; j < a.cols; j++) jpvt[j] = order[j] + 1;
}

routine({ s: 'sgeqp3', d: 'dgeqp3', c: 'cgeqp3', z: 'zgeqp3' }, 'Factors A P = Q R with column pivoting.')
  .with(pivotedFactorization)
  .workSize('lwork', 'work', ({ m, n }) => (m === 0 || n === 0 ? 1 : (COMPLEX ? n : 3 * n) + 1), {
    asks: ({ m, n }) => (m === 0 || n === 0 ? 1 : (COMPLEX ? 0 : 2 * n) + QR_BLOCK * (n + 1)),
  })
  .workspace('rwork', 'real', { only: 'complex' })
  .info()
  .with(blockedReflectors)
  .runs(({ a, jpvt, tau }) => factorWithMarks(a, jpvt, tau));
