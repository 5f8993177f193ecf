/** Householder's reduction of a Hermitian matrix to a real tridiagonal one. */
import { makeReflector } from '../../../aux/reflectors/larfg';
import { moderate } from '../../../aux/scaling/method/safe-range';
import { updateTriangle } from '../../../blas/level3/method/symmetric';
import { type Band, fullTriangle } from '../../../core/band';
import { timesPowerOfTwo } from '../../../core/floats';
import { SINGLE } from '../../../core/precision';
import { scratchRealVector } from '../../../core/real-scratch';
import { MINUS_ONE, ONE, isZero, scalar } from '../../../core/scalar';
import { mark, release, scratchMatrix, scratchVector } from '../../../core/scratch';
import type { Matrix, RealVector, Vector } from '../../../core/views';
import { byColumns, copy, copyVector } from '../../../kernels/copy';
import { reduceOnSimd } from '../../../kernels/hermitian';
import { makeReflectorStepwise, reflectStepwise } from '../../../kernels/stepwise';
import { type Tridiagonal, roundsStepwise, scratchTridiagonal } from '../../tridiagonal/method/tridiagonal';
import { reflectBothSides } from '../larfy';
import { reducePanel } from '../latrd';
import { REDUCTION_BLOCK, REDUCTION_CROSSOVER } from '../tuning';
import { storedDiagonal, widthOf } from './bands';
import { type Uplo, asLower, inSteps } from './mirror';

/**
 * Reduces a lower triangle with contiguous columns, and leaves T and the reflectors in it. `uplo` is the triangle that it
 * stands for, and so tells the direction of the reference's sums.
 */
type Reducer = (a: Matrix, tau: Vector, uplo: Uplo) => void;

/** The matrix 2^exponent T. */
export interface ScaledTridiagonal {
  t: Tridiagonal;
  exponent: number;
}

export function reduceUnblocked(a: Matrix, tau: Vector, uplo: Uplo): void {
  const w = scratchVector(a.rows);
  const isStepwise = SINGLE && roundsStepwise(a.cols);
  for (let j = 0; (j = isStepwise ? j : reduceOnSimd(j, a, tau, w)) < a.cols - 1; j++) {
    const v = a.column(j, j + 1);
    const coefficient =
      (SINGLE && isStepwise ? makeReflectorStepwise(v, inSteps(uplo, v.from(1))) : null) ?? makeReflector(v);
    const beta = v.get(0);
    tau.set(j, coefficient);
    if (isZero(coefficient)) continue;
    v.set(0, ONE);
    const rest = a.from(j + 1, j + 1);
    if (SINGLE && isStepwise)
      reflectStepwise(coefficient, inSteps(uplo, v), uplo, asLower(uplo, rest), inSteps(uplo, w.from(j + 1)));
    else reflectBothSides(coefficient, v, fullTriangle('L', rest), w.from(j + 1));
    v.set(0, beta);
  }
}

/** A -= V W^H + W V^H, on the lower triangle and as one product. */
export function subtractBothWays(v: Matrix, w: Matrix, a: Matrix): void {
  const start = mark();
  const k = v.cols;
  const all = scratchMatrix(v.rows, 3 * k);
  [v, w, v].forEach((part, i) => copy(part, all.from(0, i * k)));
  updateTriangle('C', 'L', 'N', MINUS_ONE, all.sliceColumns(0, 2 * k), all.from(0, k), ONE, a);
  release(start);
}

/** Dongarra, Hammarling and Sorensen's blocking, which puts half of the work into matrix products. */
export function reduceInPanels(a: Matrix, tau: Vector, uplo: Uplo): void {
  const k = REDUCTION_BLOCK;
  let j = 0;
  for (; a.cols - j > REDUCTION_CROSSOVER; j += k) {
    const start = mark();
    const rest = a.from(j, j);
    const [w, e] = [scratchMatrix(rest.rows, k), scratchRealVector(k)];
    reducePanel(rest, e, tau.from(j), w);
    subtractBothWays(rest.block(k, 0, rest.rows - k, k), w.from(k, 0), rest.from(k, k));
    for (let i = 0; i < k; i++) rest.set(i + 1, i, scalar(e.get(i)));
    release(start);
  }
  reduceUnblocked(a.from(j, j), tau.from(j), uplo);
}

/** Reduces A, whose other triangle is zero, at a safe scale. `tau` is contiguous, and in the order of the steps. */
export function reduce(reducer: Reducer, uplo: Uplo, a: Matrix, tau: Vector): ScaledTridiagonal {
  const exponent = moderate(a);
  byColumns(asLower(uplo, a), (lower) => reducer(lower, tau, uplo));
  const t = scratchTridiagonal(a.cols);
  const toCoupling = uplo === 'L' ? a.rowStride : a.colStride;
  for (let j = 0, at = a.offset; j < a.cols; j++, at += a.rowStride + a.colStride) {
    t.d[j] = a.data[at];
    if (j + 1 < a.cols) t.e[j] = a.data[at + toCoupling];
  }
  if (exponent !== 0) storeTridiagonal({ t, exponent }, fullTriangle(uplo, a));
  return { t, exponent };
}

/** Overwrites the first two diagonals of a band. */
export function storeTridiagonal({ t, exponent }: ScaledTridiagonal, ab: Band): void {
  [t.d, t.e].slice(0, widthOf(ab) + 1).forEach((values, k) => {
    const diagonal = storedDiagonal(ab, k);
    values.forEach((value, i) => diagonal.set(i, scalar(timesPowerOfTwo(value, exponent))));
  });
}

export function writeTridiagonal({ t, exponent }: ScaledTridiagonal, d: RealVector, e: RealVector): void {
  t.d.forEach((value, i) => d.set(i, timesPowerOfTwo(value, exponent)));
  t.e.forEach((value, i) => e.set(i, timesPowerOfTwo(value, exponent)));
}

export function reduceInto(reducer: Reducer, uplo: Uplo, a: Matrix, d: RealVector, e: RealVector, tau: Vector): void {
  const steps = scratchVector(tau.length);
  writeTridiagonal(reduce(reducer, uplo, a, steps), d, e);
  copyVector(steps, inSteps(uplo, tau));
}
