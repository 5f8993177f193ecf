/** Short reflectors in one call, on the heap. Their twins are larfg, larf, and the loops of geqr2, orm2r and org2r. */
import { REAL_BYTES } from '../core/precision';
import { type Scalar, WIDTH, im, re, scalar } from '../core/scalar';
import { allocateReals, mark, release } from '../core/scratch';
import { SHORT_REFLECTOR } from '../core/tuning';
import { type Matrix, type MatrixOperand, type Vector, type VectorOperand, imaginarySign } from '../core/views';
import { assembly } from './assembly/householder.wasm';
import { onSimd, simd } from './simd';

/** Whether reflectors with so many elements are for these kernels, which need contiguous columns in C. */
export function isShort(length: number, c: Matrix): boolean {
  return length <= SHORT_REFLECTOR && c.rowStride === WIDTH && onSimd(c);
}

/** As `makeReflector`. */
export function makeInOneCall(x: Vector): Scalar {
  // The heap's first words are never allocated.
  simd(assembly).make(x.length, x.offset * REAL_BYTES, x.stride * REAL_BYTES, 0, 1);
  return scalar(x.data[0], x.data[1]);
}

/** As `applyReflector`. */
export function reflectInOneCall(tau: Scalar, v: VectorOperand, c: Matrix): void {
  const start = mark();
  // prettier-ignore
  simd(assembly).reflect(
    c.rows, re(tau), im(tau), v.offset, v.stride, imaginarySign(v), c.cols, c.offset, c.colStride, allocateReals(c.rows * WIDTH),
  );
  release(start);
}

/** C = Q C or C = Q^H C, for the reflectors under the diagonal of A. It is faster if it knows that C `isIdentity`. */
// prettier-ignore
export function multiplyInOneCall(adjoint: boolean, a: MatrixOperand, tau: VectorOperand, c: Matrix, isIdentity = false): void {
  const start = mark();
  simd(assembly).multiply(
    c.rows, tau.length, Number(adjoint), a.offset, a.rowStride, a.colStride, imaginarySign(a), tau.offset, tau.stride, imaginarySign(tau),
    c.cols, c.offset, c.colStride, Number(isIdentity), allocateReals(c.rows * WIDTH),
  );
  release(start);
}

export function triangularizeInOneCall(a: Matrix, tau: Vector): void {
  simd(assembly).triangularize(a.rows, a.cols, a.offset, a.colStride, tau.offset, tau.stride);
}
