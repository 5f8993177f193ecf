/** Unitary reductions: to Hessenberg form, and to the Schur forms of a matrix and of a pencil. */
import * as lapack from 'lapack-ts';
import { describe } from '../../runtime/describe';
import type { Complex } from '../../types';
import { choice, define, readOptions } from '../arrays/arguments';
import { type Dense, clearBelow, complexOf, converted, copyOf, inCommonType, zeros } from '../arrays/dense';
import { readLike, readSquare } from '../arrays/input';
import { finiteResult, result, vectorResult } from '../arrays/output';
import type { CommonType, ComplexOf, DataType, DataTypeOf, MatrixInput, ScalarOf } from '../arrays/types';
import { matrix, run, work } from '../calls/routines';
import { pencilForm, schurForm } from '../calls/schur';
import type { NDArray } from '../result';

type Output = 'real' | 'complex';
type OutputType<D extends DataType, O extends Output> = O extends 'complex' ? ComplexOf<D> : D;

/** The options of `schur` and `qz`. */
export interface SchurOptions<O extends Output, Sort> {
  /** With 'real', the default, a real matrix keeps its type, and has a 2 x 2 block for each pair of complex eigenvalues. */
  output?: O;
  /** Brings the eigenvalues to the front for which it is true. Of a pair in a block, one is enough. */
  sort?: Sort;
}

/** A = Z T Z^H. */
export interface Schur<D extends DataType = DataType> {
  T: NDArray<D>;
  /** Unitary. */
  Z: NDArray<D>;
  /** How many eigenvalues `sort` has brought to the front. */
  count: number;
}

/** A = Q S Z^H and B = Q T Z^H. The eigenvalues are alpha / beta. */
export interface Qz<D extends DataType = DataType> extends Schur<D> {
  S: NDArray<D>;
  /** Unitary. */
  Q: NDArray<D>;
  alpha: NDArray<ComplexOf<D>>;
  beta: NDArray<D>;
}

/** A = Q H Q^H. */
export interface Hessenberg<D extends DataType = DataType> {
  /** Zero under its first subdiagonal. */
  H: NDArray<D>;
  /** Unitary. */
  Q: NDArray<D>;
}

function readRequest(given: unknown): { inOutputType(a: Dense): Dense; sort?: (...values: unknown[]) => boolean } {
  const { output, sort } = readOptions(given, ['output', 'sort']);
  if (sort !== undefined && typeof sort !== 'function')
    throw new TypeError(`sort is ${describe(sort)}, must be a function`);
  const isWidened = choice('output', output, ['real', 'complex']) === 'complex';
  return {
    inOutputType: (a) => (isWidened ? converted(a, complexOf(a.dtype)) : a),
    sort: sort as (() => boolean) | undefined,
  };
}

/** The Schur form. */
export const schur: <A extends MatrixInput, O extends Output = 'real'>(
  A: A,
  options?: SchurOptions<O, (value: Complex) => boolean>,
) => Schur<OutputType<DataTypeOf<A>, O>> = /* @__PURE__ */ define('schur', 2, (A, options) => {
  const { inOutputType, sort } = readRequest(options);
  const { t, z, count } = schurForm(inOutputType(readSquare('A', A)), sort);
  return { T: result('T', t), Z: finiteResult(z), count };
});

/** The generalized Schur form of the pencil A - lambda B. */
export const qz: <A extends MatrixInput, B extends MatrixInput, O extends Output = 'real'>(
  A: A,
  B: B,
  options?: SchurOptions<O, (alpha: Complex, beta: ScalarOf<OutputType<CommonType<A, B>, O>>) => boolean>,
) => Qz<OutputType<CommonType<A, B>, O>> = /* @__PURE__ */ define('qz', 3, (A, B, options) => {
  const { inOutputType, sort } = readRequest(options);
  const a = readSquare('A', A);
  const { s, t, q, z, alpha, beta, count } = pencilForm(...inCommonType(inOutputType(a), readLike('B', B, a)), sort);
  return {
    S: result('S', s),
    T: result('T', t),
    Q: finiteResult(q),
    Z: finiteResult(z),
    alpha: vectorResult('alpha', alpha),
    beta: vectorResult('beta', beta),
    count,
  };
});

/** The reduction to upper Hessenberg form. */
export const hessenberg: <A extends MatrixInput>(A: A) => Hessenberg<DataTypeOf<A>> = /* @__PURE__ */ define(
  'hessenberg',
  1,
  (A) => {
    const a = readSquare('A', A);
    const [n, tau] = [a.rows, zeros(a.dtype, a.rows).data];
    run('gehrd', a, [lapack.sgehrd, lapack.dgehrd, lapack.cgehrd, lapack.zgehrd])(
      n,
      1,
      n,
      ...matrix(a),
      tau,
      ...work(),
    );
    const H = result('H', clearBelow(copyOf(a), 1));
    run('orghr', a, [lapack.sorghr, lapack.dorghr, lapack.cunghr, lapack.zunghr])(
      n,
      1,
      n,
      ...matrix(a),
      tau,
      ...work(),
    );
    return { H, Q: result('Q', a) };
  },
);
