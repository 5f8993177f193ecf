/** Level 3 with a dimension of 1 is level 2, and runs on the caller's arrays as that does: a copy would triple its time. */
import { fullTriangle } from '../../../core/band';
import { COMPLEX, type Scalar, isZero, mul } from '../../../core/scalar';
import { TINY_MATRIX } from '../../../core/tuning';
import { type Matrix, type MatrixOperand, type Vector, op } from '../../../core/views';
import { sweepColumns } from '../../../kernels/band';
import { isTinyTriangle } from '../../../kernels/tiny-product';
import { axpy } from '../../../kernels/vector';
import { gemvInPlace } from '../../level2/gemv';
import { applyBeta, applyBetaToVector } from '../../level2/method/beta';
import { paysToStream, updateStreamed } from '../../level2/method/streamed';
import { symv } from '../../level2/symv';

type Trans = 'N' | 'T' | 'C';

/** Elements of the one large operand, from which its copy costs more than SIMD saves. */
const LARGE = 256;

/** Whether a product of these dimensions is a large one of a matrix and a vector, or of two vectors. */
export function isThin(m: number, n: number, k: number): boolean {
  return (m === 1 || n === 1 || k === 1) && m * n * k >= LARGE;
}

/** Whether a square matrix on this side of an m x n one meets a single long vector. */
export function meetsOneVector(side: 'L' | 'R', m: number, n: number): boolean {
  return side === 'L' ? n === 1 && m * m >= LARGE : m === 1 && n * n >= LARGE;
}

export function thinGemm(
  transa: Trans,
  transb: Trans,
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
): void {
  const [left, right] = [op(transa, a), op(transb, b)];
  if (c.cols === 1) gemvInPlace(alpha, left, right.column(0), beta, c.column(0));
  else if (c.rows === 1) gemvInPlace(alpha, right.transposed(), left.row(0), beta, c.row(0));
  else if (!(paysToStream(c) && updateStreamed(alpha, left.column(0), right.row(0), beta, c)))
    updateByOneTerm('A', alpha, left, right, beta, c);
}

/** C = alpha x y + beta C for a column x and a row y, on a triangle or all ('A') of C. */
export function updateByOneTerm(
  part: 'U' | 'L' | 'A',
  alpha: Scalar,
  x: MatrixOperand,
  y: MatrixOperand,
  beta: Scalar,
  c: Matrix,
): void {
  for (let j = 0; j < c.cols; j++) {
    const start = part === 'L' ? j : 0;
    const end = part === 'U' ? j + 1 : c.rows;
    const column = c.column(j, start, end);
    applyBetaToVector(beta, column);
    axpy(mul(alpha, y.get(0, j)), x.column(0, start, end), column);
  }
}

function theVector(side: 'L' | 'R', b: Matrix): Vector {
  return side === 'L' ? b.column(0) : b.row(0);
}

export function thinSymm(
  isHermitian: boolean,
  side: 'L' | 'R',
  uplo: 'U' | 'L',
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
): void {
  const [x, y] = [theVector(side, b), theVector(side, c)];
  // A row times A is the transpose of A times a column, and only a Hermitian A is not its own.
  const flips = COMPLEX && isHermitian && side === 'R';
  const triangle = flips ? fullTriangle(uplo === 'U' ? 'L' : 'U', a.transposed()) : fullTriangle(uplo, a);
  symv(alpha, triangle, x, beta, y, isHermitian);
}

/** Whether B is so small that it is best taken one vector at a time. */
export function goesByVectors(t: Matrix, b: Matrix): boolean {
  return b.rows * b.cols <= TINY_MATRIX && !isTinyTriangle(t, b);
}

/** `trsm` or `trmm`, one vector of B after another. */
export function triangularByVectors(
  solves: boolean,
  side: 'L' | 'R',
  uplo: 'U' | 'L',
  trans: Trans,
  diag: 'U' | 'N',
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
): void {
  applyBeta(alpha, b);
  if (isZero(alpha)) return;
  const operation = side === 'L' ? trans : trans === 'N' ? 'T' : trans === 'T' ? 'N' : 'R';
  sweepColumns(solves, operation, diag, fullTriangle(uplo, a), side === 'L' ? b : b.transposed());
}
