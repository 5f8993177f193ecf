import { blockedReflectors } from '../qr/arguments';
import { applyReflector } from '../../aux/reflectors/larf';
import { makeReflector } from '../../aux/reflectors/larfg';
import { scaleByPowerOfTwo } from '../../aux/scaling/lascl';
import { moderate } from '../../aux/scaling/method/safe-range';
import { gemm } from '../../blas/level3/gemm';
import { gemv } from '../../blas/level2/gemv';
import { QR_BLOCK } from '../../core/blocking';
import { SINGLE } from '../../core/precision';
import { fragment, routine } from '../../core/routine';
import { MINUS_ONE, ONE, type Scalar, ZERO, conj, div, isZero, mul, neg, re, scalar, sub } from '../../core/scalar';
import { mark, release, scratchMatrix, scratchVector } from '../../core/scratch';
import { BIDIAGONAL_BLOCK, BIDIAGONAL_CROSSOVER } from '../../core/tuning';
import type { Matrix, RealVector, Vector } from '../../core/views';
import { reduceInOneCall } from '../../kernels/bidiagonalization';
import { clone, copy, copyVector, fillVector } from '../../kernels/copy';
import { largestPart } from '../../kernels/norms';
import { twoSidedProduct } from '../../kernels/two-sided';
import { axpy, scale } from '../../kernels/vector';
import { dimensions } from '../../core/arguments';

/** Above this, a product of two elements does not underflow. */
const TRUSTED_FACTOR = SINGLE ? 1e-14 : 1e-140;

/**
 * A = Q B P^H for a tall A with contiguous columns. B is upper bidiagonal and real; the reflectors of Q are left under
 * it, and those of P, conjugated, right of it.
 */
export function bidiagonalize(a: Matrix, tauq: Vector, taup: Vector, crossover = BIDIAGONAL_CROSSOVER): void {
  let j = 0;
  for (; a.cols - j > crossover; j += BIDIAGONAL_BLOCK) reduceBlock(a.from(j, j), tauq.from(j), taup.from(j));
  if (reduceInOneCall(a.from(j, j), tauq.from(j), taup.from(j))) return;
  for (; j < a.cols; j++) {
    const column = a.column(j, j);
    tauq.set(j, makeReflector(column));
    applyReflector(conj(tauq.get(j)), column, a.from(j, j + 1));
    taup.set(j, j + 1 < a.cols ? reduceFirstRow(a.from(j, j + 1)) : ZERO);
  }
}

/** The reflector of a row itself, not conjugated, has the conjugated vector and coefficient of the one that is wanted. */
function reduceFirstRow(a: Matrix): Scalar {
  const row = a.row(0);
  const tau = conj(makeReflector(row));
  applyReflector(tau, row, a.from(1, 0).transposed());
  return tau;
}

/** Makes a row the conjugated vector of its reflector, stores that in the matrix, and returns tau. */
function storeRowReflector(row: Vector, place: Vector): Scalar {
  const tau = conj(makeReflector(row));
  copyVector(row, place);
  row.set(0, ONE);
  return tau;
}

/**
 * Dongarra, Sorensen and Hammarling's panel: the matrix stands for A - L R^T until the panel ends, and each reflector adds
 * a column to L and to R. As in Howell et al., the products with both reflectors of a step share one pass over A: the
 * second is taken with the row itself, of which the reflector's vector is a multiple but for its first element.
 */
export function reducePanel(a: Matrix, tauq: Vector, taup: Vector, l: Matrix, r: Matrix): void {
  const overlaps = scratchVector(l.cols);
  for (let j = 0, k = 0; k < l.cols; j++, k += 2) {
    const [below, behind] = [a.rows - j, a.cols - j - 1];
    const column = a.column(j, j);
    gemv(MINUS_ONE, l.block(j, 0, below, k), r.row(j, 0, k), ONE, column);
    tauq.set(j, makeReflector(column));
    if (behind === 0) return taup.set(j, ZERO);
    const v = l.column(k, j);
    copyVector(column, v);
    v.set(0, ONE);

    const [y, row, x] = [r.column(k, j + 1), r.column(k + 1, j + 1), l.column(k + 1, j)];
    gemv(ONE, l.block(j, 0, below, k).transposed(), v.conjugate(), ZERO, overlaps.slice(0, k));
    gemv(neg(conj(tauq.get(j))), r.block(j + 1, 0, behind, k), overlaps.slice(0, k), ZERO, y);
    copyVector(a.row(j, j + 1), row);
    gemv(MINUS_ONE, r.block(j + 1, 0, behind, k), l.row(j, 0, k), ONE, row);
    fillVector(x, ZERO);
    twoSidedProduct(conj(tauq.get(j)), a.from(j, j + 1), v, y, row, x);

    const head = row.get(0);
    taup.set(j, storeRowReflector(row, a.row(j, j + 1)));
    finishProduct(taup.get(j), a.from(j + 1, j + 1), row, head, re(a.get(j, j + 1)), x.from(1));
    gemv(ONE, r.block(j + 1, 0, behind, k + 1).transposed(), row.conjugate(), ZERO, overlaps.slice(0, k + 1));
    gemv(neg(taup.get(j)), l.block(j + 1, 0, below - 1, k + 1), overlaps.slice(0, k + 1), ONE, x.from(1));
  }
}

function reduceBlock(a: Matrix, tauq: Vector, taup: Vector): void {
  const start = mark();
  const l = scratchMatrix(a.rows, 2 * BIDIAGONAL_BLOCK);
  const r = scratchMatrix(a.cols, 2 * BIDIAGONAL_BLOCK);
  reducePanel(a, tauq, taup, l, r);
  const rest = BIDIAGONAL_BLOCK;
  gemm(MINUS_ONE, l.from(rest, 0), r.from(rest, 0).transposed(), ONE, a.from(rest, rest));
  release(start);
}

/** Turns x = A conj(row) into tau A u, where conj(u) is the reflector that mapped the row from (head, ...) to (beta, 0). */
function finishProduct(tau: Scalar, a: Matrix, reflector: Vector, head: Scalar, beta: number, x: Vector): void {
  if (isZero(tau)) return fillVector(x, ZERO);
  if (Math.abs(beta) > TRUSTED_FACTOR && Math.abs(beta) < 1 / TRUSTED_FACTOR) {
    axpy(scalar(-beta), a.column(0), x);
    scale(mul(tau, div(ONE, sub(conj(head), scalar(beta)))), x);
    if (Number.isFinite(largestPart(x))) return;
  }
  gemv(tau, a, reflector.conjugate(), ZERO, x);
}

export function gebrd(a: Matrix, d: RealVector, e: RealVector, tauq: Vector, taup: Vector, crossover: number): void {
  if (a.rows < a.cols) {
    const tall = clone(a.adjoint());
    gebrd(tall, d, e, taup, tauq, crossover);
    return copy(tall.adjoint(), a);
  }
  const undo = moderate(a);
  bidiagonalize(a, tauq, taup, crossover);
  takeDiagonal(a.diagonal(), undo, d);
  takeDiagonal(a.from(0, 1).diagonal(), undo, e);
}

function takeDiagonal(diagonal: Vector, undo: number, to: RealVector): void {
  scaleByPowerOfTwo(diagonal.asColumn(), undo);
  for (let i = 0; i < to.length; i++) to.set(i, re(diagonal.get(i)));
}

export const bidiagonalization = fragment()
  .remarks(
    'Q = H(1) H(2) ... and P = G(1) G(2) ..., with H(i) = I - tauq(i) v v^H and G(i) = I - taup(i) u u^H. Each vector starts with zeros and a one, which are not stored. If m >= n, v ends with A(i+1:m, i) and u with the conjugate of A(i, i+2:n). If m < n, v ends with A(i+2:m, i) and u with the conjugate of A(i, i+1:n). orgbr (ungbr in complex) forms Q or P^H, and ormbr (unmbr) applies them.',
  )
  .with(dimensions)
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    'A; afterwards B, with the reflectors of Q under it and of P right of it.',
  )
  .realVector('d', 'out', ({ m, n }) => Math.min(m, n), 'The diagonal of B.', { whole: true })
  .realVector('e', 'out', ({ m, n }) => Math.min(m, n) - 1, 'The elements beside it.', { whole: true })
  .vector('tauq', 'out', ({ m, n }) => Math.min(m, n), 'The coefficients of the reflectors of Q.', { whole: true })
  .vector('taup', 'out', ({ m, n }) => Math.min(m, n), 'Those of P.', { whole: true })
  .workspace('work');

routine(
  { s: 'sgebrd', d: 'dgebrd', c: 'cgebrd', z: 'zgebrd' },
  'Reduces A = Q B P^H to a real bidiagonal B, which is upper if m >= n and lower if not.',
)
  .with(bidiagonalization)
  .workSize('lwork', 'work', ({ m, n }) => (m === 0 || n === 0 ? 1 : Math.max(m, n)), {
    asks: ({ m, n }) => (m === 0 || n === 0 ? 1 : QR_BLOCK * (m + n)),
  })
  .info()
  .skips(({ m, n }) => m === 0 || n === 0)
  .with(blockedReflectors)
  .runs(({ a, d, e, tauq, taup }) => gebrd(a, d, e, tauq, taup, BIDIAGONAL_CROSSOVER));
