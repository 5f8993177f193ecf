/**
 * The values of a graded pair with small relative errors, as the singular values of A B^-1. After Drmac, "A tangent
 * algorithm for computing the generalized singular value decomposition", with pivoted QR and dqds for its Jacobi SVD.
 */
import { unpackUpper } from '../../../aux/reflectors/larft';
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { gatherColumns } from '../../../aux/storage/lapmt';
import { clearBelowDiagonal } from '../../../aux/storage/laset';
import { trsm } from '../../../blas/level3/trsm';
import { exponent } from '../../../core/floats';
import { EPS, SAFE_MAX, SINGLE, ULP } from '../../../core/precision';
import { ONE, abs, isZero } from '../../../core/scalar';
import { mark, release, scratchVector } from '../../../core/scratch';
import type { Matrix, MatrixOperand } from '../../../core/views';
import { clone } from '../../../kernels/copy';
import { largestPart, largestPartOfMatrix } from '../../../kernels/norms';
import { singularValues } from '../../csd/method/cosine-sine';
import { geqp3 } from '../../qr/geqp3';
import { geqrf } from '../../qr/geqrf';
import { oneSidedJacobi } from '../../svd/method/jacobi/solve';

/** A column of A counts as at least 2^-RANGE, so that B stays in range when it is divided by that. */
const RANGE = SINGLE ? 90 : 900;

/** Beyond this, the norms of A B^-1 could overflow. */
const LARGEST = SAFE_MAX * EPS;

/**
 * Cosine over sine, in decreasing order, for a square B and an A that is no taller. Both are destroyed. Null if B is as
 * good as singular, or an SVD did not converge.
 */
export function valuesOfQuotient(a: Matrix, b: Matrix): number[] | null {
  const start = mark();
  // All grading of columns moves into B, where pivoting brings it to the diagonal.
  for (let j = 0; j < a.cols; j++) {
    const size = largestPart(a.column(j));
    const k = size === 0 ? -RANGE : Math.max(exponent(size), -RANGE);
    for (const x of [a, b]) scaleByPowerOfTwo(x.column(j).asColumn(), -k);
  }
  gatherColumns(a, revealGrading(b));
  trsm('R', { matrix: b, upper: true, unit: false }, ONE, a);
  const values = largestPartOfMatrix(a) < LARGEST ? gradedSingularValues(a) : null;
  release(start);
  return values;
}

/** Of a matrix that is no taller than wide, and is destroyed. */
function gradedSingularValues(x: Matrix): number[] | null {
  revealGrading(x);
  let rank = 0;
  while (rank < x.rows && !isZero(x.get(rank, rank))) rank++;
  // A second factorization makes it square, and weakens the ties between large and small values.
  const tall = clone(x.sliceRows(0, rank).adjoint());
  geqrf(tall, scratchVector(rank));
  const lower = unpackUpper(tall.sliceRows(0, rank)).adjoint();

  const fast = singularValues(lower, null, null);
  const values = fast && hasDeterminantOf(lower, fast) ? fast : byJacobi(clone(lower));
  return values && values.concat(Array(x.rows - rank).fill(0));
}

/** Leaves the R of X P = Q R, with errors in proportion to each row and each column of X. Returns P. */
function revealGrading(x: Matrix): Int32Array {
  const order = geqp3(x, scratchVector(x.rows), { exchangesRows: true });
  clearBelowDiagonal(x);
  return order;
}

/**
 * The product of the values is known from the diagonal. It shows if the bidiagonal reduction has mixed small columns
 * with large ones, as it does when a cluster of values stands above a gap.
 */
function hasDeterminantOf(triangle: MatrixOperand, values: number[]): boolean {
  const ratio = values.reduce((product, value, i) => product * (value / abs(triangle.get(i, i))), 1);
  return Math.abs(ratio - 1) <= (2 * values.length + 16) * ULP;
}

function byJacobi(x: Matrix): number[] | null {
  const { values, info } = oneSidedJacobi(x, null, Math.sqrt(x.rows) * EPS, false);
  return info === 0 ? Array.from(values) : null;
}
