/** Linear systems, the inverse and the determinant. */
import * as lapack from 'lapack-ts';
import { exponent, timesPowerOfTwo } from '../../core/floats';
import { cabs, cdiv, cmplx, cmul } from '../../numbers/complex';
import type { Complex } from '../../types';
import { choice, define, readOptions, wholeNumber } from '../arrays/arguments';
import {
  type Dense,
  clearAbove,
  clearBelow,
  columns,
  copyOf,
  entry,
  inCommonType,
  normalize,
  roundTo,
  scalarOf,
  setBlock,
  zeros,
} from '../arrays/dense';
import {
  borrow,
  borrowSquare,
  expectAgreement,
  readMatrix,
  readSquare,
  readVectorOrMatrix,
  shapeOf,
} from '../arrays/input';
import { result, resultLike } from '../arrays/output';
import { expectHermitian } from '../arrays/symmetry';
import type { ArrayInput, CommonType, DataType, DataTypeOf, MatrixInput, ScalarOf } from '../arrays/types';
import { type Factored, asTriangle, factorCholesky, factorLdl, factorLu } from '../calls/factors';
import { attempt, matrix } from '../calls/routines';
import {
  equilibrate,
  equilibrateSymmetrically,
  factorRegular,
  inverse,
  singular,
  solveGeneral,
  solveScaled,
} from '../calls/solve';
import type { NDArray } from '../result';
import { scalarResult } from './arithmetic';

/** The options of `solve`. */
export interface SolveOptions {
  /** What is known of A. A symmetry is checked; of a triangle, the other side is not read. The default is 'general'. */
  assume?: 'general' | 'posdef' | 'hermitian' | 'symmetric' | 'lower' | 'upper';
}

export function definiteFactor(name: string, a: Dense): Factored {
  const factors = factorCholesky(a);
  if (factors.failure === 0) return factors;
  throw new RangeError(
    `${name} is not positive definite: its leading block of order ${factors.failure} is indefinite or singular`,
  );
}

function solveStructured(assume: Exclude<SolveOptions['assume'], 'general' | undefined>, a: Dense, b: Dense): Dense {
  if (assume === 'lower' || assume === 'upper') {
    const scaling = equilibrate('A', assume === 'lower' ? clearAbove(a) : clearBelow(a));
    return solveScaled(
      scaling,
      factorRegular('A', a, (t) => asTriangle(assume === 'lower' ? 'L' : 'U', t)),
      b,
    );
  }
  expectHermitian('A', a, assume !== 'symmetric');
  const factor = (scaled: Dense): Factored =>
    assume === 'posdef' ? definiteFactor('A', scaled) : factorLdl(scaled, assume === 'hermitian');
  return solveScaled(equilibrateSymmetrically(a), factorRegular('A', a, factor), b);
}

/** The X of A X = B. It throws if A, with its rows and columns scaled to like sizes, is singular to working precision. */
export const solve: <A extends MatrixInput, B extends ArrayInput>(
  A: A,
  B: B,
  options?: SolveOptions,
) => NDArray<CommonType<A, B>> = /* @__PURE__ */ define('solve', 3, (A, B, options) => {
  const assume =
    options === undefined
      ? 'general'
      : choice('assume', readOptions(options, ['assume']).assume, [
          'general',
          'posdef',
          'hermitian',
          'symmetric',
          'lower',
          'upper',
        ]);
  const [left, right] = [borrowSquare('A', A), borrow('B', B)];
  if (left.rows !== right.rows) expectAgreement(false, 'the numbers of rows', { A: left, B: right });
  const [a, b] = left.dtype === right.dtype ? [left, right] : inCommonType(left, right);
  return resultLike(
    'the solution',
    assume === 'general' ? solveGeneral('A', a, b) : solveStructured(assume, copyOf(a), copyOf(b)),
    right,
  );
});

/** The X of A X = B for a band matrix, of which AB[upper + i - j, j] is A[i, j]. It throws if a pivot is zero. */
export const solveBanded: <AB extends MatrixInput, B extends ArrayInput>(
  widths: { lower: number; upper: number },
  AB: AB,
  B: B,
) => NDArray<CommonType<AB, B>> = /* @__PURE__ */ define('solveBanded', 3, (widths, AB, B) => {
  const given = readOptions(widths, ['lower', 'upper'], 'the first argument');
  const [kl, ku] = [wholeNumber('lower', given.lower), wholeNumber('upper', given.upper)];
  const [left, right] = [readMatrix('AB', AB), readVectorOrMatrix('B', B)];
  if (left.rows !== kl + ku + 1)
    throw new RangeError(`AB has shape ${shapeOf(left)}, must have lower + upper + 1 = ${kl + ku + 1} rows`);
  expectAgreement(left.cols === right.rows, 'the columns of AB and the rows of B', { AB: left, B: right });
  const [band, b] = inCommonType(left, right);
  // Pivoting fills as many more diagonals as there are under the main one.
  const room = setBlock(zeros(b.dtype, 2 * kl + ku + 1, b.rows), kl, 0, band);
  const gbsv = attempt('gbsv', b, [lapack.sgbsv, lapack.dgbsv, lapack.cgbsv, lapack.zgbsv]);
  if (gbsv(b.rows, kl, ku, b.cols, ...matrix(room), new Int32Array(b.rows), ...matrix(b)) > 0)
    throw singular('the band matrix');
  return resultLike('the solution', b, right);
});

/** A^-1. It throws as `solve` does. */
export const inv: <A extends MatrixInput>(A: A) => NDArray<DataTypeOf<A>> = /* @__PURE__ */ define('inv', 1, (A) =>
  result('the inverse', inverse('A', readSquare('A', A))),
);

/** A column within this power of two of unit size is left as it is. */
const MODERATE = 16;

/** The determinant as a significand times 2^power, neither of which can overflow. */
function determinant(a: Dense): { significand: Complex; power: number } {
  let [significand, power] = [cmplx(1), 0];
  // Scaling a column changes no pivot's place, and keeps the elimination in range.
  for (let j = 0; j < a.cols; j++) power += normalize(columns(a, j), MODERATE);
  const { pivots, failure } = factorLu(a);
  if (failure > 0) return { significand: cmplx(0), power: 0 };
  for (let i = 0; i < a.rows; i++) {
    significand = cmul(pivots[i] === i + 1 ? 1 : -1, cmul(significand, entry(a, i, i)));
    const k = exponent(cabs(significand));
    significand = cmplx(timesPowerOfTwo(significand.re, -k), timesPowerOfTwo(significand.im, -k));
    power += k;
  }
  return { significand, power };
}

/** The determinant. It throws if that overflows, as `slogdet` does not. */
export const det: <A extends MatrixInput>(A: A) => ScalarOf<DataTypeOf<A>> = /* @__PURE__ */ define('det', 1, (A) => {
  const a = readSquare('A', A);
  const { significand, power } = determinant(a);
  const scaled = (x: number): number => timesPowerOfTwo(x, Math.max(-2044, Math.min(power, 2044)));
  return scalarResult('the determinant', a, cmplx(scaled(significand.re), scaled(significand.im)));
});

/** The determinant is sign exp(logabsdet). */
export interface LogDeterminant<D extends DataType = DataType> {
  /** Of modulus 1, or 0 for a singular matrix. */
  sign: ScalarOf<D>;
  /** -Infinity for a singular matrix. */
  logabsdet: number;
}

/** The sign or phase of the determinant, and the logarithm of its modulus. */
export const slogdet: <A extends MatrixInput>(A: A) => LogDeterminant<DataTypeOf<A>> = /* @__PURE__ */ define(
  'slogdet',
  1,
  (A) => {
    const a = readSquare('A', A);
    const { significand, power } = determinant(a);
    const size = cabs(significand);
    return {
      sign: scalarOf(a.dtype, cdiv(significand, size || 1)),
      logabsdet: roundTo(a.dtype, Math.log(size) + power * Math.LN2),
    };
  },
);
