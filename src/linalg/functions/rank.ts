/** The functions that cut the SVD at a numerical rank. */
import { timesPowerOfTwo } from '../../core/floats';
import { describe } from '../../runtime/describe';
import { define, readOptions } from '../arrays/arguments';
import {
  type Dense,
  adjoint,
  block,
  columns,
  copyOf,
  epsilonOf,
  inCommonType,
  normalize,
  realOf,
  scaleByPowerOfTwo,
  scaleEntries,
  zeros,
} from '../arrays/dense';
import { readMatrix, readSides, readVectorOrMatrix } from '../arrays/input';
import { result, resultLike, unbounded, vectorResult } from '../arrays/output';
import type { ArrayInput, CommonType, DataType, DataTypeOf, MatrixInput, RealOf, Vectors } from '../arrays/types';
import { solveByQr } from '../calls/qr';
import { addProduct, lange, product } from '../calls/routines';
import { gejsv, gesdd } from '../calls/svd';
import { type Triplets, slice } from '../calls/triplets';
import type { NDArray } from '../result';

/** The options of the functions that decide on a rank. */
export interface RankOptions {
  /** Singular values up to rtol times the largest count as zero. The default is max(m, n) times the dtype's epsilon;
   * `lstsq` then also keeps smaller ones that are no rounding errors. */
  rtol?: number;
}

/** The result of `lstsq`. */
export interface LeastSquares<D extends DataType = DataType> {
  /** The solution, with a column for each of B; a vector if B is one. */
  x: NDArray<D>;
  /** The numerical rank of A. */
  rank: number;
  /** The squared norm of each column of B - A x. It is empty unless m > n and the rank is n. */
  residuals: NDArray<RealOf<D>>;
  /** The singular values of A, in descending order. */
  S: NDArray<RealOf<D>>;
}

/** The SVD of A / 2^exponent, which is of unit size, so that the rank does not depend on the scale. */
interface RankedSvd extends Triplets {
  exponent: number;
  rank: number;
}

function readTolerance(options: unknown): number | undefined {
  const { rtol } = readOptions(options, ['rtol']);
  if (rtol === undefined || (Number.isFinite(rtol) && (rtol as number) >= 0)) return rtol as number | undefined;
  throw new (typeof rtol === 'number' ? RangeError : TypeError)(
    `rtol is ${describe(rtol)}, must be a finite number of at least 0`,
  );
}

function countAbove({ s: { data } }: Triplets, rtol: number): number {
  return data.filter((x) => x > rtol * data[0]).length;
}

function rankedSvd(a: Dense, vectors: Vectors, rtol = Math.max(a.rows, a.cols) * epsilonOf(a.dtype)): RankedSvd {
  const exponent = normalize(a);
  const triplets = gesdd(a, vectors);
  return { ...triplets, exponent, rank: countAbove(triplets, rtol) };
}

/**
 * The SVD that `lstsq` needs without an rtol; at full rank, only its values. Small values that come from columns of
 * different sizes are no rounding errors, and one-sided Jacobi finds them accurately. So the rank is that of A with unit
 * columns, up to what its errors amount to in practice; but no value under eps times the largest counts.
 */
function revealingSvd(a: Dense): RankedSvd {
  const exponent = normalize(a);
  const plain = rankedSvd(copyOf(a), 'none');
  if (plain.rank === plain.s.rows) return { ...plain, exponent };
  const unit = copyOf(a);
  for (let j = 0; j < a.cols; j++) normalize(columns(unit, j));
  scaleEntries(
    unit,
    null,
    Array.from({ length: a.cols }, (_, j) => 1 / (lange('F', columns(unit, j)) || 1)),
  );
  const eps = epsilonOf(a.dtype);
  const scaledRank = rankedSvd(
    unit,
    'none',
    (Math.min(a.rows, a.cols) + Math.sqrt(Math.max(a.rows, a.cols))) * eps,
  ).rank;
  if (scaledRank <= plain.rank) return { ...gesdd(copyOf(a), 'thin'), exponent, rank: plain.rank };
  const accurate = gejsv(copyOf(a), 'thin');
  return { ...accurate, exponent, rank: Math.min(scaledRank, countAbove(accurate, eps)) };
}

/** The pseudoinverse of the scaled matrix, as W U^H with W = V S^-1. */
function inverseFactors(svd: RankedSvd): { w: Dense; u: Dense } {
  const { s, u, vh } = slice(svd, 0, svd.rank);
  const w = adjoint(vh!);
  for (let j = 0; j < w.cols; j++) {
    const { data } = columns(w, j);
    for (let i = 0; i < data.length; i++) data[i] /= s.data[j];
  }
  return { w, u: u! };
}

/** The number of singular values of A above rtol times the largest. */
export const matrixRank: (A: ArrayInput, options?: RankOptions) => number = /* @__PURE__ */ define(
  'matrixRank',
  2,
  (A, options) => rankedSvd(readVectorOrMatrix('A', A), 'none', readTolerance(options)).rank,
);

type OfRank = <A extends MatrixInput>(A: A, options?: RankOptions) => NDArray<DataTypeOf<A>>;

/** An orthonormal basis of the range of A, m x rank. */
export const orth: OfRank = /* @__PURE__ */ define('orth', 2, (A, options) => {
  const { u, rank } = rankedSvd(readMatrix('A', A), 'thin', readTolerance(options));
  return result('the basis', block(u!, 0, 0, u!.rows, rank));
});

/** An orthonormal basis of the null space of A, n x (n - rank). */
export const nullSpace: OfRank = /* @__PURE__ */ define('nullSpace', 2, (A, options) => {
  const a = readMatrix('A', A);
  const { vh, rank } = rankedSvd(a, a.rows < a.cols ? 'full' : 'thin', readTolerance(options));
  return result('the basis', adjoint(block(vh!, rank, 0, a.cols - rank, a.cols)));
});

/** The Moore-Penrose pseudoinverse of A, n x m. */
export const pinv: OfRank = /* @__PURE__ */ define('pinv', 2, (A, options) => {
  const svd = rankedSvd(readMatrix('A', A), 'thin', readTolerance(options));
  const { w, u } = inverseFactors(svd);
  const inverse = product('NC', w, u);
  scaleByPowerOfTwo(inverse, -svd.exponent);
  return result('the pseudoinverse', inverse);
});

/** The columns of `misfit` have the norms of those of B - A x. */
function solveBySvd(svd: RankedSvd, b: Dense): { x: Dense; misfit: Dense } {
  const { w, u } = inverseFactors(svd);
  const coordinates = product('CN', u, b);
  return { x: product('NN', w, coordinates), misfit: addProduct(b, -1, 'NN', u, coordinates) };
}

/** The x of least norm among those that minimize |B - A x|, for each column of B. */
export const lstsq: <A extends MatrixInput, B extends ArrayInput>(
  A: A,
  B: B,
  options?: RankOptions,
) => LeastSquares<CommonType<A, B>> = /* @__PURE__ */ define('lstsq', 3, (A, B, options) => {
  const left = readMatrix('A', A);
  const right = readSides(B, left);
  const [a, b] = inCommonType(left, right);
  const rtol = readTolerance(options);
  const svd = rtol === undefined ? revealingSvd(a) : rankedSvd(a, 'thin', rtol);
  const exponents = Array.from({ length: b.cols }, (_, j) => normalize(columns(b, j)));
  const { x, misfit } = rtol === undefined && svd.rank === svd.s.rows ? solveByQr(a, b) : solveBySvd(svd, b);
  exponents.forEach((exponent, j) => scaleByPowerOfTwo(columns(x, j), exponent - svd.exponent));
  scaleByPowerOfTwo(svd.s, svd.exponent);

  const residuals = zeros(realOf(a.dtype), a.rows > a.cols && svd.rank === a.cols ? b.cols : 0);
  for (let j = 0; j < residuals.rows; j++)
    residuals.data[j] = timesPowerOfTwo(lange('F', columns(misfit, j)), exponents[j]) ** 2;
  // A square may overflow where the solution is fine.
  return { x: resultLike('x', x, right), rank: svd.rank, residuals: unbounded(residuals), S: vectorResult('S', svd.s) };
});
