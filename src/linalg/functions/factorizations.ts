/** Triangular factorizations, which can solve again and again. */
import * as lapack from 'lapack-ts';
import { conjg } from '../../numbers/complex';
import { define } from '../arrays/arguments';
import { type Dense, entry, lowerTriangle, setEntry, tabulate, upperTriangle, widthOf, zeros } from '../arrays/dense';
import { type Operand, readMatrix, readSides, readSquare, shapeOf } from '../arrays/input';
import { finiteResult, indexResult, result, resultLike } from '../arrays/output';
import { expectHermitian } from '../arrays/symmetry';
import type { ArrayInput, DataType, DataTypeOf, MatrixInput, Promoted } from '../arrays/types';
import { type Factored, factorLdl, factorLu } from '../calls/factors';
import { matrix, run } from '../calls/routines';
import { singular } from '../calls/solve';
import type { NDArray } from '../result';
import { definiteFactor } from './solvers';

/** What a factorization of A can do. */
export interface Solver<D extends DataType = DataType> {
  /** The X of A X = B. It refuses only a pivot that is exactly zero, and does not see later changes to the factors. */
  solve<B extends ArrayInput>(B: B): NDArray<Promoted<D, DataTypeOf<B>>>;
}

/** A[permutation, :] = L U. */
export interface Lu<D extends DataType = DataType> extends Solver<D> {
  /** Lower triangular with a unit diagonal, m x min(m, n). */
  L: NDArray<D>;
  /** Upper triangular, min(m, n) x n. */
  U: NDArray<D>;
  /** Row i of L U is row permutation[i] of A. */
  permutation: NDArray<'int32'>;
}

/** A = L L^H. */
export interface Cholesky<D extends DataType = DataType> extends Solver<D> {
  /** Lower triangular, with a positive diagonal. */
  L: NDArray<D>;
}

/** A = L D L^H. */
export interface Ldl<D extends DataType = DataType> extends Solver<D> {
  /** L[permutation, :] is lower triangular, with a unit diagonal. */
  L: NDArray<D>;
  /** Hermitian, with blocks of order 1 and 2 on its diagonal. */
  D: NDArray<D>;
  permutation: NDArray<'int32'>;
}

function solverOf(name: string, a: Operand, factors: Factored): unknown {
  return define(`${name}.solve`, 1, (B) => {
    if (a.rows !== a.cols) throw new RangeError(`A has shape ${shapeOf(a)}, must be square`);
    const b = readSides(B, a);
    if (factors.failure > 0) throw singular('A', `: pivot ${factors.failure - 1} is zero`);
    return resultLike('the solution', factors.solve(b), b);
  });
}

/** The order of n rows after each row i has changed places with row partners[i], counted from 1. */
function orderAfter(partners: ArrayLike<number>, n: number): Int32Array {
  const order = new Int32Array(n).map((_, i) => i);
  for (let i = 0; i < partners.length; i++) [order[i], order[partners[i] - 1]] = [order[partners[i] - 1], order[i]];
  return order;
}

function withUnitDiagonal(a: Dense): Dense {
  for (let i = 0; i < a.cols; i++) setEntry(a, i, i, 1);
  return a;
}

/** The LU factorization with partial pivoting, of a matrix of any shape. */
export const lu: <A extends MatrixInput>(A: A) => Lu<DataTypeOf<A>> = /* @__PURE__ */ define('lu', 1, (A) => {
  const a = readMatrix('A', A);
  const factors = factorLu(a);
  const k = factors.pivots.length;
  // An overflow shows in U.
  const U = result('U', upperTriangle(a, k));
  return {
    L: finiteResult(withUnitDiagonal(lowerTriangle(a, k))),
    U,
    permutation: indexResult(orderAfter(factors.pivots, a.rows)),
    solve: solverOf('lu', a, factors),
  };
});

/** The Cholesky factorization of a Hermitian positive definite matrix. */
export const cholesky: <A extends MatrixInput>(A: A) => Cholesky<DataTypeOf<A>> = /* @__PURE__ */ define(
  'cholesky',
  1,
  (A) => {
    const a = readSquare('A', A);
    expectHermitian('A', a);
    const factors = definiteFactor('A', a);
    return { L: finiteResult(lowerTriangle(a)), solve: solverOf('cholesky', a, factors) };
  },
);

/** Row i goes to order[i], in place. */
function scatterRows(a: Dense, order: Int32Array): Dense {
  const { data } = a;
  const width = widthOf(a.dtype);
  const targets = new Int32Array(width * a.rows).map((_, i) => width * order[Math.floor(i / width)] + (i % width));
  const column = zeros(a.dtype, a.rows).data;
  for (let start = 0; start < data.length; start += column.length) {
    for (let i = 0; i < column.length; i++) column[targets[i]] = data[start + i];
    data.set(column, start);
  }
  return a;
}

/** The Bunch-Kaufman factorization of a Hermitian matrix, which may be indefinite. */
export const ldl: <A extends MatrixInput>(A: A) => Ldl<DataTypeOf<A>> = /* @__PURE__ */ define('ldl', 1, (A) => {
  const a = readSquare('A', A);
  expectHermitian('A', a);
  const [n, factors] = [a.rows, factorLdl(a, true)];
  const [l, d, beside, partners] = [
    lowerTriangle(a),
    zeros(a.dtype, n, n),
    zeros(a.dtype, n),
    factors.pivots.map(Math.abs),
  ];
  run('syconv', a, [lapack.ssyconv, lapack.dsyconv, lapack.csyconv, lapack.zsyconv])(
    'L',
    'C',
    n,
    ...matrix(l),
    factors.pivots,
    beside.data,
  );
  for (let i = 0; i < n; i++) setEntry(d, i, i, entry(l, i, i));
  for (let i = 0; i < n; i++) {
    if (factors.pivots[i] > 0) continue;
    // Of a block, only the second row has moved.
    partners[i] = i + 1;
    setEntry(d, i + 1, i, entry(beside, i));
    setEntry(d, i, i + 1, conjg(entry(beside, i++)));
  }
  // Only three diagonals of D can overflow.
  for (const part of [tabulate(a.dtype, n, 1, (i) => entry(d, i, i)), beside]) result('D', part);
  const order = orderAfter(partners, n);
  return {
    L: result('L', scatterRows(withUnitDiagonal(l), order)),
    D: finiteResult(d),
    permutation: indexResult(order),
    solve: solverOf('ldl', a, factors),
  };
});
