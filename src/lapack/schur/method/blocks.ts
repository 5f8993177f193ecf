/** The diagonal blocks of a Schur form: of order 1, or in a real one of order 2 for a pair of conjugate eigenvalues. */
import { rounded } from '../../../core/precision';
import { COMPLEX, im, re, scalar } from '../../../core/scalar';
import type { Matrix, MatrixOperand, SplitVector } from '../../../core/views';
import { clone } from '../../../kernels/copy';
import { rotateColumns } from '../../../kernels/vector';
import { imaginaryPart, lanv2 } from '../lanv2';

/** The order of the block that starts at row k. */
export function blockFrom(t: MatrixOperand, k: number): number {
  return !COMPLEX && k + 1 < t.rows && re(t.get(k + 1, k)) !== 0 ? 2 : 1;
}

/** The order of the block that ends before row k. */
export function blockBefore(t: MatrixOperand, k: number): number {
  return !COMPLEX && k > 1 && re(t.get(k - 1, k - 2)) !== 0 ? 2 : 1;
}

/** The imaginary part of the first eigenvalue of the block at row k; its real part lies on the diagonal. */
export function imaginaryPartAt(t: MatrixOperand, k: number, order: number): number {
  return order === 2 ? rounded(imaginaryPart(re(t.get(k, k + 1)), re(t.get(k + 1, k)))) : im(t.get(k, k));
}

/** Those of the rows from `start` to `end`, into the same places of w. */
export function readEigenvalues(t: MatrixOperand, w: SplitVector, start = 0, end = t.rows): void {
  for (let k = start, order = 1; k < end; k += order) {
    order = k + 1 < end ? blockFrom(t, k) : 1;
    const y = imaginaryPartAt(t, k, order);
    for (let i = 0; i < order; i++) {
      w.re.set(k + i, re(t.get(k + i, k + i)));
      w.im.set(k + i, i === 0 ? y : 0 - y);
    }
  }
}

/** Brings the real 2 x 2 block at row k into standard form. The rest of T follows if `whole`, and Z if it is given. */
export function standardizeBlock(t: Matrix, z: Matrix | null, k: number, whole: boolean): void {
  const { a, b, c, d, cs, sn } = lanv2(
    re(t.get(k, k)),
    re(t.get(k, k + 1)),
    re(t.get(k + 1, k)),
    re(t.get(k + 1, k + 1)),
  );
  t.set(k, k, scalar(a));
  t.set(k, k + 1, scalar(b));
  t.set(k + 1, k, scalar(c));
  t.set(k + 1, k + 1, scalar(d));
  if (sn === 0 && cs === 1) return;
  if (whole) {
    rotateColumns(t.transposed(), k, k + 1, cs, scalar(sn), k + 2);
    rotateColumns(t, k, k + 1, cs, scalar(sn), 0, k);
  }
  if (z) rotateColumns(z, k, k + 1, cs, scalar(sn));
}

/**
 * T^H with rows and columns in reverse order, in scratch. It has the form of T, triangular or Hessenberg, so that a
 * problem with the adjoint becomes one of the same kind for reversed vectors.
 */
export function flipped(t: MatrixOperand): Matrix {
  return clone(t.adjoint().reversed());
}
