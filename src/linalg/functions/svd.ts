import { define, readOptions } from '../arrays/arguments';
import { type Dense, copyOf, hermitianPart, scaleEntries } from '../arrays/dense';
import { emptySvd, gejsv, gesdd, gesvd, gesvdq, gesvdx, gesvj } from '../calls/svd';
import { readMatrix } from '../arrays/input';
import { result, vectorResult } from '../arrays/output';
import { type Triplets, select } from '../calls/triplets';
import type { NDArray } from '../result';
import { type Request, readRequest, svdResult } from './svd-request';
import { product } from '../calls/routines';
import type { DataType, DataTypeOf, MatrixInput, RealOf, SvdRange, SvdResult, Vectors } from '../arrays/types';

type SvdMethod = 'dc' | 'qr' | 'qr-pivot' | 'bisection' | 'jacobi-high' | 'jacobi-low';

/** The options of `svd`. */
export interface SvdOptions<V extends Vectors = Vectors> {
  /**
   * 'dc' (gesdd), 'qr' (gesvd), 'qr-pivot' (gesvdq), 'bisection' (gesvdx), 'jacobi-high' (gejsv) or 'jacobi-low'
   * (gesvj). The default is 'dc', or 'bisection' with a range.
   */
  method?: SvdMethod;
  /** min(m, n) vectors on each side ('thin', the default), square U and Vh ('full'), or only S ('none'). */
  vectors?: V;
  /** Keeps only some values and their vectors. Methods other than 'bisection' compute all of them first. */
  range?: SvdRange;
}

function decompose(a: Dense, { method, vectors, range }: Request<SvdMethod>): Triplets {
  if (a.data.length === 0) return emptySvd(a, vectors);
  if (method === 'bisection') return gesvdx(a, vectors, range);
  const driver = { dc: gesdd, qr: gesvd, 'qr-pivot': gesvdq, 'jacobi-high': gejsv, 'jacobi-low': gesvj }[method];
  return select(driver(a, vectors), range);
}

/**
 * The singular value decomposition A = U diag(S) Vh.
 *
 * @example
 * const { U, S, Vh } = svd([[3, 0], [4, 5]]);
 */
export const svd: <A extends MatrixInput, V extends Vectors = 'thin'>(
  A: A,
  options?: SvdOptions<V>,
) => SvdResult<DataTypeOf<A>, V> = /* @__PURE__ */ define('svd', 2, (A, given) => {
  const options = readOptions(given, ['method', 'vectors', 'range']);
  const a = readMatrix('A', A);
  const methods = ['dc', 'qr', 'qr-pivot', 'bisection', 'jacobi-high', 'jacobi-low'] as const;
  return svdResult(decompose(a, readRequest(options, methods, Math.min(a.rows, a.cols))));
});

/** The singular values of A, in descending order. */
export const svdvals: <A extends MatrixInput>(A: A) => NDArray<RealOf<DataTypeOf<A>>> = /* @__PURE__ */ define(
  'svdvals',
  1,
  (A) => vectorResult('S', gesdd(readMatrix('A', A), 'none').s),
);

/** A = U P. */
export interface Polar<D extends DataType = DataType> {
  /** Of the shape of A, with orthonormal columns or rows. */
  U: NDArray<D>;
  /** Hermitian and positive semidefinite, n x n. */
  P: NDArray<D>;
}

/** The polar decomposition. U is the nearest matrix to A that has orthonormal columns or rows. */
export const polar: <A extends MatrixInput>(A: A) => Polar<DataTypeOf<A>> = /* @__PURE__ */ define('polar', 1, (A) => {
  const { s, u, vh } = gesdd(readMatrix('A', A), 'thin');
  const scaled = copyOf(vh!);
  scaleEntries(scaled, s.data, null);
  return { U: result('U', product('NN', u!, vh!)), P: result('P', hermitianPart(product('CN', vh!, scaled))) };
});
