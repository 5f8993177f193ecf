/** Hermitian eigenproblems. */
import * as lapack from 'lapack-ts';
import { choice, define, readOptions } from '../arrays/arguments';
import { type Dense, block, inCommonType, isComplex, isSingle, realOf, zeros } from '../arrays/dense';
import { readLike, readSquare } from '../arrays/input';
import { finiteResult, result, vectorResult } from '../arrays/output';
import { expectHermitian } from '../arrays/symmetry';
import type { DataType, MatrixInput, PencilType, RealOf, SvdRange } from '../arrays/types';
import { AMPLE, attempt, expectConvergence, matrix, work } from '../calls/routines';
import type { NDArray } from '../result';
import { readRange } from './svd-request';

/** The options of `eigvalsh`. */
export interface EigvalshOptions<B extends MatrixInput | undefined = MatrixInput | undefined> {
  /** Hermitian and positive definite, for the problem A v = lambda B v. */
  B?: B;
  /** Keeps only some values. Index 0 is the smallest. */
  range?: SvdRange;
}

/** The options of `eigh`. */
export interface EighOptions<
  B extends MatrixInput | undefined = MatrixInput | undefined,
  V extends boolean = boolean,
> extends EigvalshOptions<B> {
  /** Whether to compute the vectors, as is the default. */
  vectors?: V;
}

/** A vectors = B vectors diag(values). */
export interface Eigh<D extends DataType = DataType> {
  /** In ascending order. */
  values: NDArray<RealOf<D>>;
  /** As columns, orthonormal in the inner product of B. */
  vectors: NDArray<D>;
}

interface Pairs {
  info: number;
  values: Dense;
  vectors: Dense;
}

/** By divide and conquer. */
function allPairs(job: string, a: Dense, b: Dense | undefined): Pairs {
  const values = zeros(realOf(a.dtype), a.rows);
  const [problem, rest] = [[job, 'L', a.rows, ...matrix(a)] as const, [values.data, ...work(), ...work()] as const];
  const info = isComplex(a.dtype)
    ? b
      ? attempt('sygvd', a, [lapack.chegvd, lapack.zhegvd])(1, ...problem, ...matrix(b), ...rest, ...work())
      : attempt('syevd', a, [lapack.cheevd, lapack.zheevd])(...problem, ...rest, ...work())
    : b
      ? attempt('sygvd', a, [lapack.ssygvd, lapack.dsygvd])(1, ...problem, ...matrix(b), ...rest)
      : attempt('syevd', a, [lapack.ssyevd, lapack.dsyevd])(...problem, ...rest);
  return { info, values, vectors: a };
}

/** The largest single that is not above x: the singles that are above one are above the other. */
function singleBelow(x: number): number {
  const nearest = Math.fround(x);
  return nearest <= x
    ? nearest
    : Math.fround(Math.min(nearest - Math.max(Math.abs(nearest) * 7e-8, 1e-45) || -1e-45, 3.4028234e38));
}

function somePairs(job: string, a: Dense, b: Dense | undefined, { index, value }: SvdRange): Pairs {
  const n = a.rows;
  const [vl, vu] = (value ?? [0, 1]).map((x) => (isSingle(a.dtype) ? singleBelow(x) : x));
  const [first, last] = index ?? [0, n - 1];
  const [found, values, z] = [[0], zeros(realOf(a.dtype), n), zeros(a.dtype, n, job === 'V' ? last - first + 1 : 0)];
  const problem = [job, index ? 'I' : 'V', 'L', n, ...matrix(a)] as const;
  const request = [vl, vu, first + 1, last + 1, 0, found, values.data, ...matrix(z)] as const;
  const [reports, sizes] = [new Int32Array(2 * n + 1), [...work(), [0] as number[], AMPLE] as const];
  let info = 0;
  if (n > 0 && vl < vu) {
    info = isComplex(a.dtype)
      ? b
        ? attempt('sygvx', a, [lapack.chegvx, lapack.zhegvx])(
            1,
            ...problem,
            ...matrix(b),
            ...request,
            ...work(),
            null,
            null,
            reports,
          )
        : attempt('syevr', a, [lapack.cheevr, lapack.zheevr])(...problem, ...request, reports, ...work(), ...sizes)
      : b
        ? attempt('sygvx', a, [lapack.ssygvx, lapack.dsygvx])(
            1,
            ...problem,
            ...matrix(b),
            ...request,
            ...work(),
            null,
            reports,
          )
        : attempt('syevr', a, [lapack.ssyevr, lapack.dsyevr])(...problem, ...request, reports, ...sizes);
  }
  return { info, values: block(values, 0, 0, found[0], 1), vectors: block(z, 0, 0, n, Math.min(found[0], z.cols)) };
}

function decompose(
  A: unknown,
  options: { B?: unknown; range?: unknown },
  wantsVectors: boolean,
): { values: unknown; vectors?: unknown } {
  const left = readSquare('A', A);
  const given = options.B === undefined ? [left] : [left, readLike('B', options.B, left)];
  given.forEach((x, i) => expectHermitian('AB'[i], x));
  const [a, b] = inCommonType(...given);
  const range = readRange(options.range, a.rows, 'eigenvalues');
  const job = wantsVectors ? 'V' : 'N';
  const { info, values, vectors } = range ? somePairs(job, a, b, range) : allPairs(job, a, b);
  if (b && info > a.rows)
    throw new RangeError(
      `B is not positive definite: its leading block of order ${info - a.rows} is indefinite or singular`,
    );
  expectConvergence((b ? 'sygv' : 'syev') + (range ? (b ? 'x' : 'r') : 'd'), a, info);
  const found = { values: vectorResult('an eigenvalue', values) };
  return wantsVectors ? { ...found, vectors: b ? result('an eigenvector', vectors) : finiteResult(vectors) } : found;
}

/** The eigenvalues and eigenvectors of a Hermitian matrix, or of a pencil A - lambda B with a definite B. */
export const eigh: <A extends MatrixInput, B extends MatrixInput | undefined = undefined, V extends boolean = true>(
  A: A,
  options?: EighOptions<B, V>,
) => V extends true ? Eigh<PencilType<A, B>> : Pick<Eigh<PencilType<A, B>>, 'values'> = /* @__PURE__ */ define(
  'eigh',
  2,
  (A, given) => {
    const options = readOptions(given, ['B', 'vectors', 'range']);
    return decompose(A, options, choice('vectors', options.vectors, [true, false]));
  },
);

/** The values of `eigh`, in ascending order. */
export const eigvalsh: <A extends MatrixInput, B extends MatrixInput | undefined = undefined>(
  A: A,
  options?: EigvalshOptions<B>,
) => NDArray<RealOf<PencilType<A, B>>> = /* @__PURE__ */ define(
  'eigvalsh',
  2,
  (A, options) => decompose(A, readOptions(options, ['B', 'range']), false).values,
);
