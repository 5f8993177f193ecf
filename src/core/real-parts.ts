/** Complex matrices as the real ones that they are made of. In s and d these change nothing. */
import { real } from './precision';
import { COMPLEX, WIDTH } from './scalar';
import { type Matrix, type RealMatrix, type SplitVector, type Vector, matrixAt, vectorAt } from './views';

export function realPart(a: Matrix): RealMatrix {
  if (!COMPLEX) return a as Matrix<unknown> as RealMatrix;
  return real(matrixAt)(a.data, a.offset, a.rows, a.cols, a.rowStride, a.colStride);
}

/** Real and imaginary parts as rows of their own, for a real transformation of the contiguous columns. */
export function partsAsRows(a: Matrix): RealMatrix {
  return COMPLEX ? real(matrixAt)(a.data, a.offset, a.rows * WIDTH, a.cols, 1, a.colStride) : realPart(a);
}

/** Of a complex vector only. */
export function partsOf({ data, offset, length, stride }: Vector): SplitVector {
  return { re: real(vectorAt)(data, offset, length, stride), im: real(vectorAt)(data, offset + 1, length, stride) };
}
