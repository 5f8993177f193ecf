import { checkKeys, named } from './arguments';
import type { Dense } from './dense';
import { emptySvd, gejsv, gesdd, gesvd, gesvdq, gesvdx, gesvj } from './drivers';
import { readMatrix } from './input';
import { vectorResult } from './output';
import { type Request, type Triplets, readRequest, select, svdResult } from './triplets';
import type { DataTypeOf, MatrixInput, NDArray, RealOf, SvdRange, SvdResult, Vectors } from './types';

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
export function svd<A extends MatrixInput, V extends Vectors = 'thin'>(
  A: A,
  options: SvdOptions<V> = {},
): SvdResult<DataTypeOf<A>, V> {
  return named('svd', () => {
    checkKeys('options', options, ['method', 'vectors', 'range']);
    const a = readMatrix('A', A);
    const methods = ['dc', 'qr', 'qr-pivot', 'bisection', 'jacobi-high', 'jacobi-low'] as const;
    return svdResult(decompose(a, readRequest(options, methods, Math.min(a.rows, a.cols))));
  }) as SvdResult<DataTypeOf<A>, V>;
}

/** The singular values of A, in descending order. */
export function svdvals<A extends MatrixInput>(A: A): NDArray<RealOf<DataTypeOf<A>>> {
  return named('svdvals', () => vectorResult('S', gesdd(readMatrix('A', A), 'none').s));
}
