import * as lapack from 'lapack-ts';
import { choice, define, readOptions } from '../arrays/arguments';
import { type Dense, adjoint, block, identity, inCommonType, isComplex, zeros } from '../arrays/dense';
import { readVector } from '../arrays/input';
import { matrix, run } from '../calls/routines';
import { type Triplets, positionsOf, select } from '../calls/triplets';
import { readRequest, svdResult } from './svd-request';
import type { CommonType, RealOf, SvdRange, SvdResult, VectorInput, Vectors } from '../arrays/types';

/** The options of `bidiagonalSvd`. */
export interface BidiagonalSvdOptions<V extends Vectors = Vectors> {
  /** Whether e lies above the diagonal ('upper', the default) or below it. */
  uplo?: 'upper' | 'lower';
  /** 'dc' (bdsdc), 'qr' (bdsqr) or 'bisection' (bdsvdx). The default is 'dc', or 'bisection' with a range. */
  method?: 'dc' | 'qr' | 'bisection';
  /** 'none' gives only S. The matrix is square, so 'thin', the default, and 'full' are the same. */
  vectors?: V;
  /** Keeps only some values and their vectors. Methods other than 'bisection' compute all of them first. */
  range?: SvdRange;
}

interface Bidiagonal {
  uplo: string;
  d: Dense;
  e: Dense;
}

function readBidiagonal(uplo: string, diagonal: unknown, beside: unknown): Bidiagonal {
  const given = { d: readVector('d', diagonal), e: readVector('e', beside) };
  for (const [name, { dtype }] of Object.entries(given)) {
    if (isComplex(dtype)) throw new TypeError(`${name} is ${dtype}, must be real`);
  }
  const [d, e] = inCommonType(given.d, given.e);
  const length = Math.max(d.rows - 1, 0);
  if (e.rows !== length) throw new RangeError(`e has length ${e.rows}, must have ${length} since d has ${d.rows}`);
  return { uplo, d, e };
}

function startingTriplets(d: Dense, wantsVectors: boolean): Triplets {
  const start = (): Dense | null => (wantsVectors ? identity(d.dtype, d.rows) : null);
  return { s: d, u: start(), vh: start() };
}

function bdsdc({ uplo, d, e }: Bidiagonal, wantsVectors: boolean): Triplets {
  const { s, u, vh } = startingTriplets(d, wantsVectors);
  run('bdsdc', d, [lapack.sbdsdc, lapack.dbdsdc])(
    uplo,
    u ? 'I' : 'N',
    d.rows,
    s.data,
    e.data,
    ...matrix(u),
    ...matrix(vh),
    null,
    null,
    null,
    null,
  );
  return { s, u, vh };
}

function bdsqr({ uplo, d, e }: Bidiagonal, wantsVectors: boolean): Triplets {
  const { s, u, vh } = startingTriplets(d, wantsVectors);
  const sizes = [d.rows, vh?.cols ?? 0, u?.rows ?? 0, 0] as const;
  run('bdsqr', d, [lapack.sbdsqr, lapack.dbdsqr])(
    uplo,
    ...sizes,
    s.data,
    e.data,
    ...matrix(vh),
    ...matrix(u),
    ...matrix(null),
    null,
  );
  return { s, u, vh };
}

/** The triplets start to end - 1. */
function bdsvdx({ uplo, d, e }: Bidiagonal, wantsVectors: boolean, start: number, end: number): Triplets {
  const [n, count] = [d.rows, end - start];
  const s = zeros(d.dtype, n);
  const z = wantsVectors ? zeros(d.dtype, 2 * n, count) : null;
  const problem = [uplo, z ? 'V' : 'N', 'I', n, d.data, e.data, 0, 0, start + 1, end] as const;
  if (count > 0)
    run('bdsvdx', d, [lapack.sbdsvdx, lapack.dbdsvdx])(...problem, [0], s.data, ...matrix(z), null, new Int32Array(n));
  return { s: block(s, 0, 0, count, 1), u: z && block(z, 0, 0, n, count), vh: z && adjoint(block(z, n, 0, n, count)) };
}

/** An interval is turned into positions first, so that Z need not have room for all n vectors. */
function byBisection(b: Bidiagonal, wantsVectors: boolean, range?: SvdRange): Triplets {
  const [start, end] = positionsOf(range, b.d.rows, (i) => bdsvdx(b, false, i, i + 1).s.data[0]);
  return bdsvdx(b, wantsVectors, start, end);
}

/** The SVD U diag(S) Vh of the real bidiagonal matrix with the n elements d on its diagonal and the n - 1 e beside it. */
export const bidiagonalSvd: <D extends VectorInput, E extends VectorInput, V extends Vectors = 'thin'>(
  d: D,
  e: E,
  options?: BidiagonalSvdOptions<V>,
) => SvdResult<RealOf<CommonType<D, E>>, V> = /* @__PURE__ */ define('bidiagonalSvd', 3, (d, e, given) => {
  const options = readOptions(given, ['uplo', 'method', 'vectors', 'range']);
  const b = readBidiagonal(choice('uplo', options.uplo, ['upper', 'lower']), d, e);
  const { method, vectors, range } = readRequest(options, ['dc', 'qr', 'bisection'], b.d.rows);
  if (method === 'bisection') return svdResult(byBisection(b, vectors !== 'none', range));
  return svdResult(select((method === 'dc' ? bdsdc : bdsqr)(b, vectors !== 'none'), range));
});
