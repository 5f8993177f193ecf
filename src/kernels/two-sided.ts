import { MINUS_ONE, ONE, type Scalar, im, re } from '../core/scalar';
import type { Matrix, Vector } from '../core/views';
import { addMatrixTimesVector } from './matrix-vector';
import { onSimd, simd } from './simd';
import { axpy } from './vector';

interface Kernels {
  twoSidedProduct(
    rows: number,
    cols: number,
    re: number,
    im: number,
    a: number,
    aCol: number,
    v: number,
    y: number,
    r: number,
    w: number,
  ): void;
}

/** y += alpha A^T conj(v), r -= y and w += A conj(r), in one pass over A. The columns and all vectors are contiguous. */
export function twoSidedProduct(alpha: Scalar, a: Matrix, v: Vector, y: Vector, r: Vector, w: Vector): void {
  if (onSimd(a)) {
    const { rows, cols, offset, colStride } = a;
    return simd<Kernels>().twoSidedProduct(
      rows,
      cols,
      re(alpha),
      im(alpha),
      offset,
      colStride,
      v.offset,
      y.offset,
      r.offset,
      w.offset,
    );
  }
  addMatrixTimesVector(alpha, a.transposed(), v.conjugate(), y);
  axpy(MINUS_ONE, y, r);
  addMatrixTimesVector(ONE, a, r.conjugate(), w);
}
