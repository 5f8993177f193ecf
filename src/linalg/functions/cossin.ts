import * as lapack from 'lapack-ts';
import { define, wholeNumber } from '../arrays/arguments';
import {
  type Dense,
  addToDiagonal,
  block,
  epsilonOf,
  isComplex,
  largestPart,
  realOf,
  setBlock,
  setEntry,
  zeros,
} from '../arrays/dense';
import { readSquare } from '../arrays/input';
import { finiteResult, vectorResult } from '../arrays/output';
import type { DataType, DataTypeOf, MatrixInput, RealOf } from '../arrays/types';
import { matrix, product, run, work } from '../calls/routines';
import type { NDArray } from '../result';

/** X = U CS Vh. */
export interface CosineSine<D extends DataType = DataType> {
  /** Unitary, with diagonal blocks of orders p and m - p. */
  U: NDArray<D>;
  /** Cosines, sines, ones and zeros; those of its upper right block are negated. */
  CS: NDArray<RealOf<D>>;
  /** Unitary, with diagonal blocks of orders q and m - q. */
  Vh: NDArray<D>;
  /** The min(p, q, m - p, m - q) angles, between 0 and pi / 2. */
  theta: NDArray<RealOf<D>>;
}

/** In each of its four blocks, the r cosines or sines stand beside as many ones as there is room for. */
function middleFactor(m: number, p: number, q: number, { dtype, rows: r, data: theta }: Dense): Dense {
  const cs = zeros(dtype, m, m);
  const diagonal = (top: number, left: number, length: number, value: (i: number) => number): void => {
    for (let i = 0; i < length; i++) setEntry(cs, top + i, left + i, value(i));
  };
  const [upperLeft, lowerRight] = [Math.min(p, q) - r, Math.min(m - p, m - q) - r];
  const [row, col] = [p + lowerRight, q + lowerRight];
  diagonal(0, 0, upperLeft, () => 1);
  diagonal(p, q, lowerRight, () => 1);
  diagonal(upperLeft, upperLeft, r, (i) => Math.cos(theta[i]));
  diagonal(row, col, r, (i) => Math.cos(theta[i]));
  diagonal(upperLeft, col, p - upperLeft, (i) => (i < r ? 0 - Math.sin(theta[i]) : -1));
  diagonal(row, upperLeft, q - upperLeft, (i) => (i < r ? Math.sin(theta[i]) : 1));
  return cs;
}

/** The CS decomposition of a unitary matrix X of order m, whose upper left block is p x q. */
export const cossin: <X extends MatrixInput>(X: X, p: number, q: number) => CosineSine<DataTypeOf<X>> =
  /* @__PURE__ */ define('cossin', 3, (X, rows, cols) => {
    const x = readSquare('X', X);
    const { dtype, rows: m } = x;
    const [p, q] = [wholeNumber('p', rows, 1, m - 1), wholeNumber('q', cols, 1, m - 1)];
    const gap = largestPart(addToDiagonal(product('CN', x, x), -1));
    if (!(gap < Math.sqrt(epsilonOf(dtype))))
      throw new RangeError(`X is not unitary: X^H X is off from the identity by ${gap}`);

    const blocks = [
      ...matrix(block(x, 0, 0, p, q)),
      ...matrix(block(x, 0, q, p, m - q)),
      ...matrix(block(x, p, 0, m - p, q)),
      ...matrix(block(x, p, q, m - p, m - q)),
    ] as const;
    const theta = zeros(realOf(dtype), Math.min(p, q, m - p, m - q));
    const [u1, u2, v1, v2] = [p, m - p, q, m - q].map((order) => zeros(dtype, order, order));
    const args = [
      'Y',
      'Y',
      'Y',
      'Y',
      'N',
      'D',
      m,
      p,
      q,
      ...blocks,
      theta.data,
      ...matrix(u1),
      ...matrix(u2),
      ...matrix(v1),
      ...matrix(v2),
      ...work(),
    ] as const;
    if (isComplex(dtype)) run('orcsd', x, [lapack.cuncsd, lapack.zuncsd])(...args, ...work(), null);
    else run('orcsd', x, [lapack.sorcsd, lapack.dorcsd])(...args, null);
    const joined = (first: Dense, second: Dense): unknown =>
      finiteResult(setBlock(setBlock(zeros(dtype, m, m), 0, 0, first), first.rows, first.rows, second));
    return {
      U: joined(u1, u2),
      CS: finiteResult(middleFactor(m, p, q, theta)),
      Vh: joined(v1, v2),
      theta: vectorResult('theta', theta),
    };
  });
