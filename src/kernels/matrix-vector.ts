/** Level-2 kernels, for a matrix that lies either way. */
import { wholeMatrix } from '../core/band';
import { COMPLEX, ONE, type Scalar, WIDTH, ZERO, im, neg, re } from '../core/scalar';
import { allocateReals, mark, release, scratchVector } from '../core/scratch';
import { TINY_MATRIX } from '../core/tuning';
import { type Matrix, type MatrixOperand, type Vector, type VectorOperand, imaginarySign } from '../core/views';
import { assembly } from './assembly/matrix-vector.wasm';
import { addBandTimesVector } from './band-product';
import { cloneVector, fillVector, liesByRows } from './copy';
import { addOuterProductByColumns } from './outer-product';
import { onSimd, simd } from './simd';
import { multiplyTiny } from './tiny-product';
import { axpy } from './vector';

/** y += alpha A x. */
export function addMatrixTimesVector(alpha: Scalar, a: MatrixOperand, x: VectorOperand, y: Vector): void {
  if (a.rows === 0 || a.cols === 0) return;
  const byRows = liesByRows(a);
  const isDense = byRows ? a.colStride === WIDTH && x.stride === WIDTH : a.rowStride === WIDTH && y.stride === WIDTH;
  if (!isDense && a.rows * a.cols <= TINY_MATRIX && onSimd(a))
    return multiplyTiny(alpha, a, x.asColumn(), true, y.asColumn());
  if (!byRows) {
    if (onSimd(a) && a.rowStride === WIDTH) return addColumns(alpha, a, x, y);
    addBandTimesVector(alpha, a.conjugated ? 'R' : 'N', wholeMatrix(a), x, y);
  } else {
    if (onSimd(a) && a.colStride === WIDTH) return addDots(alpha, a, x, y);
    addBandTimesVector(alpha, a.conjugated ? 'C' : 'T', wholeMatrix(a.transposed()), x, y);
  }
}

function addColumns(alpha: Scalar, a: MatrixOperand, x: VectorOperand, y: Vector): void {
  if (y.stride === WIDTH) {
    return simd(assembly).addColumns(
      a.rows,
      a.cols,
      re(alpha),
      im(alpha),
      a.offset,
      a.colStride,
      imaginarySign(a),
      x.offset,
      x.stride,
      imaginarySign(x),
      y.offset,
    );
  }
  const start = mark();
  const product = scratchVector(a.rows);
  fillVector(product, ZERO);
  addColumns(ONE, a, x, product);
  axpy(alpha, product, y);
  release(start);
}

function addDots(alpha: Scalar, a: MatrixOperand, x: VectorOperand, y: Vector): void {
  const start = mark();
  const v = x.stride === WIDTH ? x : cloneVector(x);
  simd(assembly).addDots(
    a.cols,
    a.rows,
    re(alpha),
    im(alpha),
    a.offset,
    a.rowStride,
    imaginarySign(a),
    v.offset,
    imaginarySign(v),
    y.offset,
    y.stride,
  );
  release(start);
}

/** A += alpha x y^T. */
export function addOuterProduct(alpha: Scalar, x: VectorOperand, y: VectorOperand, a: Matrix): void {
  // The real loop in JavaScript takes four columns at a time, and suits either way.
  if (liesByRows(a) && (COMPLEX || onSimd(a))) return addOuterProduct(alpha, y, x, a.transposed());
  if (!onSimd(a) || a.rowStride !== WIDTH) return addOuterProductByColumns(alpha, x, y, a);
  const start = mark();
  const v = x.stride === WIDTH ? x : cloneVector(x);
  simd(assembly).addOuterProduct(
    a.rows,
    a.cols,
    re(alpha),
    im(alpha),
    v.offset,
    imaginarySign(v),
    y.offset,
    y.stride,
    imaginarySign(y),
    a.offset,
    a.colStride,
  );
  release(start);
}

/** A = (I - tau v v^H) A, for a contiguous v. */
export function reflect(tau: Scalar, v: Vector, a: Matrix): void {
  const start = mark();
  if (onSimd(a) && a.rowStride === WIDTH) {
    const spare = allocateReals(4 * WIDTH);
    simd(assembly).reflect(a.rows, a.cols, -re(tau), -im(tau), v.offset, a.offset, a.colStride, spare);
  } else {
    const w = scratchVector(a.cols);
    fillVector(w, ZERO);
    addMatrixTimesVector(ONE, a.transposed(), v.conjugate(), w);
    addOuterProduct(neg(tau), v, w, a);
  }
  release(start);
}
