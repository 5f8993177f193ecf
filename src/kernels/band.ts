/** Level 2 on full, packed and band storage alike: the choice between assembly/band.ts and the loops in JavaScript. */
import { type Band, type Operation, signOf, transposes, wholeMatrix } from '../core/band';
import { COMPLEX, type Scalar, WIDTH, conj, im, isZero, mul, re, scalar } from '../core/scalar';
import { type Matrix, type Vector, type VectorOperand, imaginarySign } from '../core/views';
import { assembly } from './assembly/band.wasm';
import { addBandTimesVector } from './band-product';
import { addHermitianTimesVector, addRankOne, addRankTwo } from './hermitian';
import { addOuterProductByColumns } from './outer-product';
import { isOnHeap, onSimd, simd } from './simd';
import { multiplyByTriangle, solveWithTriangle } from './triangular-vector';
import { axpy } from './vector';

function suitsSimd(a: Band, x: VectorOperand): boolean {
  return onSimd(x) && a.rowStride === WIDTH;
}

/** A whole triangle in full storage has faster kernels in hermitian.ts. */
function isFull({ cols, below, above, growth }: Band): boolean {
  return growth === 0 && below + above >= cols - 1;
}

export function hasZero(x: VectorOperand): boolean {
  for (let i = 0; i < x.length; i++) if (isZero(x.get(i))) return true;
  return false;
}

/** y += alpha op(A) x. */
export function addBandProduct(alpha: Scalar, operation: Operation, a: Band, x: Vector, y: Vector): void {
  if (!suitsSimd(a, x)) return addBandTimesVector(alpha, operation, a, x, y);
  // prettier-ignore
  simd(assembly).addProduct(
    a.rows, a.cols, a.below, a.above, a.origin, a.step, a.growth, signOf(operation), Number(transposes(operation)),
    re(alpha), im(alpha), x.offset, x.stride, y.offset, y.stride,
  );
}

/** y += alpha A x, for the Hermitian or else symmetric matrix of which the band is a triangle. */
export function addMirroredProduct(isHermitian: boolean, alpha: Scalar, a: Band, x: Vector, y: Vector): void {
  const sign = COMPLEX && !isHermitian ? 1 : -1;
  if (!suitsSimd(a, x) || (isFull(a) && sign < 0)) return addHermitianTimesVector(alpha, a, x, y, sign);
  // prettier-ignore
  simd(assembly).addMirroredProduct(
    a.cols, a.below, a.above, a.origin, a.step, a.growth, Number(isHermitian),
    re(alpha), im(alpha), x.offset, x.stride, y.offset, y.stride,
  );
}

function updateOnSimd(isHermitian: boolean, alpha: Scalar, x: VectorOperand, y: VectorOperand, a: Band): void {
  // prettier-ignore
  simd(assembly).addRankOne(
    a.rows, a.cols, a.below, a.above, a.origin, a.step, a.growth, Number(isHermitian),
    re(alpha), im(alpha), x.offset, x.stride, imaginarySign(x), y.offset, y.stride, imaginarySign(y),
  );
}

/** A += alpha x y^T. As in the reference, a zero in y leaves its column alone, whatever x holds. */
export function addSparseOuterProduct(alpha: Scalar, x: Vector, y: VectorOperand, a: Matrix): void {
  if (onSimd(a) && a.rowStride === WIDTH) updateOnSimd(false, alpha, x, y, wholeMatrix(a));
  else addOuterProductByColumns(alpha, x, y, a);
}

/** A += alpha x x^H, for a whole triangle. */
export function addHermitianSquare(alpha: number, x: VectorOperand, a: Band): void {
  if (suitsSimd(a, x)) updateOnSimd(true, scalar(alpha), x, x, a);
  else addRankOne(alpha, x, a);
}

/** A += alpha x x^T, for a whole triangle. */
export function addSymmetricSquare(alpha: Scalar, x: Vector, a: Band): void {
  if (suitsSimd(a, x)) return updateOnSimd(false, alpha, x, x, a);
  for (let j = 0; j < a.cols; j++) {
    if (!isZero(x.get(j))) axpy(mul(alpha, x.get(j)), x.slice(a.first(j), a.end(j)), a.column(j));
  }
}

/** A += alpha x y^H + conj(alpha) y x^H, for a whole triangle. The faster kernel would not skip zero factors. */
export function addHermitianPair(alpha: Scalar, x: Vector, y: Vector, a: Band): void {
  if (!suitsSimd(a, x) || (isFull(a) && !hasZero(x))) return addRankTwo(alpha, x, y, a);
  updateOnSimd(true, alpha, x, y, a);
  updateOnSimd(true, conj(alpha), y, x, a);
}

/** B = op(T)^-1 B, or else B = op(T) B, for a triangular band. */
export function sweepColumns(solves: boolean, operation: Operation, diag: 'U' | 'N', t: Band, b: Matrix): void {
  if (onSimd(b) && t.rowStride === WIDTH) {
    // prettier-ignore
    return simd(assembly).sweepColumns(
      t.cols, t.below, t.above, t.origin, t.step, t.growth, signOf(operation), Number(transposes(operation)),
      Number(diag === 'U'), Number(solves), b.cols, b.offset, b.rowStride, b.colStride,
    );
  }
  for (let j = 0; j < b.cols; j++) (solves ? solveWithTriangle : multiplyByTriangle)(operation, diag, t, b.column(j));
}

/** x = op(T) x, for a triangular band. */
export function multiplyInBand(operation: Operation, diag: 'U' | 'N', t: Band, x: Vector): void {
  if (onSimd(x)) sweepColumns(false, operation, diag, t, x.asColumn());
  else multiplyByTriangle(operation, diag, t, x);
}

/** x = op(T)^-1 x, for a triangular band. */
export function substituteInBand(operation: Operation, diag: 'U' | 'N', t: Band, x: Vector): void {
  if (onSimd(x)) sweepColumns(true, operation, diag, t, x.asColumn());
  else solveWithTriangle(operation, diag, t, x);
}

/** T = T^-1 in one call. Returns false, having done nothing, without SIMD or contiguous columns. */
export function invertOnSimd(uplo: 'U' | 'L', diag: 'U' | 'N', t: Matrix): boolean {
  if (!onSimd(t) || t.rowStride !== WIDTH) return false;
  simd(assembly).invertTriangle(t.cols, Number(uplo === 'U'), Number(diag === 'U'), t.offset, t.colStride);
  return true;
}

/**
 * B = op(L)^-1 B, where L is the product of the interchanges and eliminations of a band LU factorization. Returns false,
 * having done nothing, without SIMD.
 */
export function replayOnSimd(operation: Operation, lu: Band, pivots: Int32Array, b: Matrix): boolean {
  if (!onSimd(b) || lu.rowStride !== WIDTH || !isOnHeap(pivots)) return false;
  // prettier-ignore
  simd(assembly).replaySteps(
    b.rows, lu.below, lu.origin, lu.step, signOf(operation), Number(transposes(operation)), pivots.byteOffset,
    b.cols, b.offset, b.rowStride, b.colStride,
  );
  return true;
}
