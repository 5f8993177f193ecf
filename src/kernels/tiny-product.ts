/** Products and triangular solves that one call does whole, for any strides. Their twins are the general algorithms. */
import { REAL_BYTES } from '../core/precision';
import { type Scalar, WIDTH, im, re } from '../core/scalar';
import { TINY_PRODUCT, TINY_TRIANGLE, TRIANGLE_LEAF } from '../core/tuning';
import { type Matrix, type MatrixOperand, imaginarySign } from '../core/views';
import { assembly } from './assembly/tiny-product.wasm';
import { onSimd, simd } from './simd';

// What becomes of a row of the product.
const REPLACE = 0;
const ADD = 1;
const DIVIDE = 2;

/** Whether the product of A and so many columns is for `multiplyTiny`. */
export function isTinyProduct(a: MatrixOperand, cols: number): boolean {
  const vectors = a.rowStride === WIDTH ? (a.rows * WIDTH * REAL_BYTES + 15) / 16 : a.rows;
  return Math.floor(vectors) * a.cols * Math.ceil((cols * WIDTH) / 4) <= TINY_PRODUCT && onSimd(a);
}

/** C = alpha A B, or C += alpha A B. */
export function multiplyTiny(alpha: Scalar, a: MatrixOperand, b: MatrixOperand, accumulate: boolean, c: Matrix): void {
  // prettier-ignore
  simd(assembly).multiplyTiny(
    c.rows, c.cols, a.cols, 0, re(alpha), im(alpha), a.offset, a.rowStride, a.colStride, imaginarySign(a),
    b.offset, b.rowStride, b.colStride, imaginarySign(b), c.offset, c.rowStride, c.colStride, accumulate ? ADD : REPLACE,
  );
}

/** Whether a triangle and the matrix on one side of it are for `sweepTiny`. */
export function isTinyTriangle(t: MatrixOperand, b: Matrix): boolean {
  return t.cols <= TRIANGLE_LEAF && t.cols * b.rows * b.cols * WIDTH <= TINY_TRIANGLE && onSimd(b);
}

/** B = T^-1 B, or else B = T B. T is the upper or lower triangle of the view as it is given. */
export function sweepTiny(solves: boolean, upper: boolean, unit: boolean, t: MatrixOperand, b: Matrix): void {
  // Each row is walked towards the diagonal. A solve starts with the shortest row, and a product with the longest.
  const last = t.cols - 1;
  const [along, down] = [upper ? -1 : 1, upper === solves ? -1 : 1];
  const [column, row] = [upper ? last : 0, upper === solves ? last : 0];
  const depth = solves ? 0 : unit ? last : last + 1;
  // prettier-ignore
  simd(assembly).multiplyTiny(
    t.cols, b.cols, depth, solves ? 1 : -1, solves ? -1 : 1, 0,
    t.at(row, column), down * t.rowStride, along * t.colStride, imaginarySign(t),
    b.at(column, 0), along * b.rowStride, b.colStride, 1,
    b.at(row, 0), down * b.rowStride, b.colStride, unit ? ADD : solves ? DIVIDE : REPLACE,
  );
}
