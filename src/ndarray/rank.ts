/** The functions that cut the SVD at a numerical rank. */
import { timesPowerOfTwo } from '../core/floats';
import { describe } from '../runtime/describe';
import { checkKeys, named } from './arguments';
import {
  type Dense,
  adjoint,
  block,
  columns,
  epsilonOf,
  inCommonType,
  normalize,
  realOf,
  scaleByPowerOfTwo,
  zeros,
} from './dense';
import { gesdd } from './drivers';
import { readMatrix, readVectorOrMatrix, shapeOf } from './input';
import { lange } from './norms';
import { result, vectorResult, wrap } from './output';
import { addProduct, product } from './routines';
import { type Triplets, slice } from './triplets';
import type { CommonType, DataType, DataTypeOf, MatrixInput, NDArray, RealOf, VectorInput, Vectors } from './types';

/** The options of the functions that decide on a rank. */
export interface RankOptions {
  /** Singular values up to rtol times the largest count as zero. The default is max(m, n) times the dtype's epsilon. */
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

function rankedSvd(a: Dense, vectors: Vectors, options: RankOptions): RankedSvd {
  checkKeys('options', options, ['rtol']);
  const { rtol = Math.max(a.rows, a.cols) * epsilonOf(a.dtype) } = options;
  if (!(Number.isFinite(rtol) && rtol >= 0)) {
    throw new (typeof rtol === 'number' ? RangeError : TypeError)(
      `rtol is ${describe(rtol)}, must be a finite number of at least 0`,
    );
  }
  const exponent = normalize(a);
  const triplets = gesdd(a, vectors);
  const values = triplets.s.data;
  return { ...triplets, exponent, rank: values.filter((x) => x > rtol * values[0]).length };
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
export function matrixRank(A: MatrixInput | VectorInput, options: RankOptions = {}): number {
  return named('matrixRank', () => rankedSvd(readVectorOrMatrix('A', A), 'none', options).rank);
}

/** An orthonormal basis of the range of A, m x rank. */
export function orth<A extends MatrixInput>(A: A, options: RankOptions = {}): NDArray<DataTypeOf<A>> {
  return named('orth', () => {
    const { u, rank } = rankedSvd(readMatrix('A', A), 'thin', options);
    return result('the basis', block(u!, 0, 0, u!.rows, rank));
  });
}

/** An orthonormal basis of the null space of A, n x (n - rank). */
export function nullSpace<A extends MatrixInput>(A: A, options: RankOptions = {}): NDArray<DataTypeOf<A>> {
  return named('nullSpace', () => {
    const a = readMatrix('A', A);
    const { vh, rank } = rankedSvd(a, a.rows < a.cols ? 'full' : 'thin', options);
    return result('the basis', adjoint(block(vh!, rank, 0, a.cols - rank, a.cols)));
  });
}

/** The Moore-Penrose pseudoinverse of A, n x m. */
export function pinv<A extends MatrixInput>(A: A, options: RankOptions = {}): NDArray<DataTypeOf<A>> {
  return named('pinv', () => {
    const svd = rankedSvd(readMatrix('A', A), 'thin', options);
    const { w, u } = inverseFactors(svd);
    const inverse = product('NC', w, u);
    scaleByPowerOfTwo(inverse, -svd.exponent);
    return result('the pseudoinverse', inverse);
  });
}

/** The x of least norm among those that minimize |B - A x|, for each column of B. */
export function lstsq<A extends MatrixInput, B extends MatrixInput | VectorInput>(
  A: A,
  B: B,
  options: RankOptions = {},
): LeastSquares<CommonType<A, B>> {
  return named('lstsq', () => {
    const [left, right] = [readMatrix('A', A), readVectorOrMatrix('B', B)];
    if (left.rows !== right.rows) {
      throw new RangeError(
        `A has shape ${shapeOf(left)} and B has shape ${shapeOf(right)}: the numbers of rows must agree`,
      );
    }
    const [a, b] = inCommonType(left, right);
    const svd = rankedSvd(a, 'thin', options);
    const { w, u } = inverseFactors(svd);
    const exponents = Array.from({ length: b.cols }, (_, j) => normalize(columns(b, j)));
    const coordinates = product('CN', u, b);
    const x = product('NN', w, coordinates);
    exponents.forEach((exponent, j) => scaleByPowerOfTwo(columns(x, j), exponent - svd.exponent));
    scaleByPowerOfTwo(svd.s, svd.exponent);

    const residuals = zeros(realOf(a.dtype), a.rows > a.cols && svd.rank === a.cols ? b.cols : 0);
    if (residuals.rows > 0) addProduct(b, -1, 'NN', u, coordinates);
    for (let j = 0; j < residuals.rows; j++) {
      residuals.data[j] = timesPowerOfTwo(lange('F', columns(b, j)), exponents[j]) ** 2;
    }
    return {
      x: right.isVector ? vectorResult('x', x) : result('x', x),
      rank: svd.rank,
      // A square may overflow where the solution is fine.
      residuals: wrap(residuals.dtype, residuals.data, [residuals.rows]),
      S: vectorResult('S', svd.s),
    };
  });
}
