/** What the routines on symmetric and Hermitian matrices share. They work on copies, whose other triangle is free. */
import { wholeMatrix } from '../../../core/band';
import { fragment } from '../../../core/routine';
import { COMPLEX, type Scalar, WIDTH, isOne, isZero, re, scalar } from '../../../core/scalar';
import { TRIANGLE_LEAF } from '../../../core/tuning';
import { type Matrix, type MatrixOperand, imaginarySign } from '../../../core/views';
import { clone, copy, copyBand, diagonalsOf } from '../../../kernels/copy';
import { gemm } from '../gemm';
import { updateByOneTerm } from './thin';
import { splitPoint } from './triangular';

const MIRRORED_ROWS = 16;

type Uplo = 'U' | 'L';
/** A matrix is its own transpose ('T') or its own adjoint ('C'). */
export type Symmetry = 'T' | 'C';

export function mirrored(symmetry: Symmetry, a: MatrixOperand): MatrixOperand {
  return symmetry === 'T' ? a.transposed() : a.adjoint();
}

/** Drops the imaginary parts on the diagonal of a Hermitian matrix. */
export function settleDiagonal(symmetry: Symmetry, a: Matrix): void {
  if (COMPLEX && symmetry === 'C') for (let j = 0; j < a.cols; j++) a.set(j, j, scalar(re(a.get(j, j))));
}

/** Makes A whole, from one of its triangles. */
export function mirrorTriangle(symmetry: Symmetry, uplo: Uplo, a: Matrix): void {
  const upper = uplo === 'U' ? a : a.transposed();
  mirrorUpper(symmetry, upper);
  settleDiagonal(symmetry, a);
}

/** A few rows at a time, which is faster than one. */
function mirrorUpper(symmetry: Symmetry, a: Matrix): void {
  const n = a.cols;
  for (let j = 0; j < n; j += MIRRORED_ROWS) {
    const end = Math.min(j + MIRRORED_ROWS, n);
    const image = mirrored(symmetry, a);
    if (j > 0) copy(image.block(j, 0, end - j, j), a.block(j, 0, end - j, j));
    copyBand(diagonalsOf(image.block(j, j, end - j, end - j), n, -1), wholeMatrix(a.from(j, j)), imaginarySign(image));
  }
}

/** C = alpha A B + beta C ('L') or C = alpha B A + beta C ('R'). It fills in the other triangle of A. */
export function symm(
  symmetry: Symmetry,
  side: 'L' | 'R',
  uplo: Uplo,
  alpha: Scalar,
  a: Matrix,
  b: MatrixOperand,
  beta: Scalar,
  c: Matrix,
): void {
  if (!isZero(alpha)) mirrorTriangle(symmetry, uplo, a);
  if (side === 'L') gemm(alpha, a, b, beta, c);
  else gemm(alpha, b, a, beta, c);
}

/** One triangle of C = alpha X Y' + beta C, where X and Y are A and B ('N') or their mirror images, and ' mirrors. */
export function updateTriangle(
  symmetry: Symmetry,
  uplo: Uplo,
  trans: string,
  alpha: Scalar,
  a: MatrixOperand,
  b: MatrixOperand,
  beta: Scalar,
  c: Matrix,
  isThin = false,
): void {
  const left = trans === 'N' ? a : mirrored(symmetry, a);
  const given = trans === 'N' ? mirrored(symmetry, b) : b;
  // Transposed once, instead of by every gemm.
  const right = given.rowStride === WIDTH || isZero(alpha) || isThin ? given : clone(given);
  settleDiagonal(symmetry, c);
  (isThin ? updateByOneTerm : multiplyIntoTriangle)(uplo, alpha, left, right, beta, c);
  settleDiagonal(symmetry, c);
}

/** `updateTriangle` for k = 1, on the caller's arrays. */
export function thinUpdate(...[symmetry, uplo, trans, alpha, a, b, beta, c]: Parameters<typeof updateTriangle>): void {
  updateTriangle(symmetry, uplo, trans, alpha, a, b, beta, c, true);
}

/** C = alpha A B + beta C on a triangle, by halves. Close to the diagonal it does both sides. */
function multiplyIntoTriangle(
  uplo: Uplo,
  alpha: Scalar,
  a: MatrixOperand,
  b: MatrixOperand,
  beta: Scalar,
  c: Matrix,
): void {
  const { cols } = c;
  if (cols <= TRIANGLE_LEAF) return gemm(alpha, a, b, beta, c);
  const half = splitPoint(cols);
  const [top, bottom, left, right] = [a.sliceRows(0, half), a.from(half, 0), b.sliceColumns(0, half), b.from(0, half)];
  multiplyIntoTriangle(uplo, alpha, top, left, beta, c.block(0, 0, half, half));
  if (uplo === 'U') gemm(alpha, top, right, beta, c.block(0, half, half, cols - half));
  else gemm(alpha, bottom, left, beta, c.block(half, 0, cols - half, half));
  multiplyIntoTriangle(uplo, alpha, bottom, right, beta, c.from(half, half));
}

export const symmetricProduct = fragment()
  .flag('side', 'LR', "A stands on the left ('L') or the right ('R').")
  .flag('uplo', 'UL', "The upper ('U') or lower ('L') triangle of A is given.")
  .size('m', 'Rows of B and C.')
  .size('n', 'Columns of B and C.')
  .scalar('alpha', 'The factor on the product. With 0, A and B are not referenced.')
  .matrix('a', 'lda', 'in', ({ side, m, n }) => [side === 'L' ? m : n, side === 'L' ? m : n], 'A.', {
    used: ({ alpha }) => !isZero(alpha),
    part: ({ uplo }) => uplo,
  })
  .matrix('b', 'ldb', 'in', ({ m, n }) => [m, n], 'B.', { used: ({ alpha }) => !isZero(alpha) })
  .scalar('beta', 'The factor on C. With 0, C is not read.')
  .matrix('c', 'ldc', 'inout', ({ m, n }) => [m, n], 'C; afterwards the result.', {
    reads: ({ beta }) => !isZero(beta),
    whole: true,
  })
  .skips(({ m, n, alpha, beta }) => m === 0 || n === 0 || (isZero(alpha) && isOne(beta)));
