/** The scales of eigenvectors. Each is a matrix of one column, or of two real ones for its real and imaginary parts. */
import { COMPLEX, abs, abs1, conj, phase, re, scalar, ZERO } from '../../../core/scalar';
import { hypot } from '../../../core/floats';
import type { Matrix, MatrixOperand } from '../../../core/views';
import { divideReal } from '../../../kernels/divide';
import { indexOfLargestModulus } from '../../../kernels/moduli';
import { norm2 } from '../../../kernels/norms';
import { lartg } from '../../../kernels/rotation';
import { rotateColumns, scale } from '../../../kernels/vector';
import { blockFrom } from './blocks';

export function lengthOf(x: MatrixOperand): number {
  return x.cols === 1 ? norm2(x.column(0)) : hypot(norm2(x.column(0)), norm2(x.column(1)));
}

export function divideVector(x: Matrix, divisor: number): void {
  if (divisor > 0) for (let j = 0; j < x.cols; j++) divideReal(x.column(j), divisor);
}

/** The largest |re| + |im| becomes 1. */
export function normalizeLargest(x: Matrix): void {
  let largest = 0;
  for (let i = 0; i < x.rows; i++)
    largest = Math.max(largest, abs1(x.get(i, 0)) + (x.cols === 2 ? abs1(x.get(i, 1)) : 0));
  divideVector(x, largest);
}

/** The 2-norm becomes 1, and the element of the largest modulus real. */
export function normalizeLength(x: Matrix): void {
  divideVector(x, lengthOf(x));
  if (COMPLEX) {
    const k = indexOfLargestModulus(x.column(0));
    const largest = x.get(k, 0);
    scale(conj(phase(largest)), x.column(0));
    x.set(k, 0, scalar(abs(largest)));
  } else if (x.cols === 2) {
    let k = 0;
    for (let i = 0, largest = 0; i < x.rows; i++) {
      const square = re(x.get(i, 0)) ** 2 + re(x.get(i, 1)) ** 2;
      if (square <= largest) continue;
      largest = square;
      k = i;
    }
    const { c, s } = lartg(x.get(k, 0), x.get(k, 1));
    rotateColumns(x, 0, 1, c, s);
    x.set(k, 1, ZERO);
  }
}

/** Normalizes the vector of each block of T. */
export function normalizeEach(t: Matrix, v: Matrix, normalize: (x: Matrix) => void): void {
  for (let k = 0, order = 1; k < t.rows; k += order) {
    order = blockFrom(t, k);
    normalize(v.sliceColumns(k, k + order));
  }
}
