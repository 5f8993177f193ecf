/**
 * Iterative refinement in working precision, with the componentwise backward error of Oettli and Prager and the forward
 * bound of Arioli, Demmel and Duff ("Solving sparse linear systems with sparse backward error", 1989).
 */
import { EPS, SAFE_MAX, SAFE_MIN, SINGLE } from '../../../core/precision';
import { abs1, scalar } from '../../../core/scalar';
import { mark, release, scratchDoubles, scratchVector } from '../../../core/scratch';
import type { Matrix, RealVector, Vector } from '../../../core/views';
import { cloneVector, copyVector } from '../../../kernels/copy';
import { larger } from '../../../kernels/moduli';
import { indexOfLargest } from '../../../kernels/parts';
import { axpy, scaleReal } from '../../../kernels/vector';
import { SMALL, inverseNorm } from './condition';
import type { System } from './system';

const MOST_STEPS = 5;
/** The factor, 2^-32 or 2^-64, on equations whose terms come near overflow. */
const SHRINK = SINGLE ? 1 / 4294967296 : 1 / 18446744073709551616;

/** The solutions of op(A) X = B, and the forward and backward error of each. */
export interface Solutions {
  b: Matrix;
  x: Matrix;
  ferr: RealVector;
  berr: RealVector;
}

/** r = b - op(A) x and terms = |b| + |op(A)| |x|, both times `scale`. */
interface Residual {
  r: Vector;
  terms: Float64Array;
  scale: number;
}

/** Corrects each column of X while its backward error halves, and bounds its errors. */
export function refine(system: System, { b, x, ferr, berr }: Solutions, mostSteps = MOST_STEPS): void {
  const start = mark();
  const residual = { r: scratchVector(x.rows), terms: scratchDoubles(x.rows), scale: 1 };
  for (let j = 0; j < x.cols; j++) {
    let error = Infinity;
    for (let step = 0; step <= mostSteps; step++) {
      const previous = error;
      formResidual(system, b.column(j), x.column(j), residual);
      error = backwardError(system, residual);
      if (!(error > EPS && 2 * error <= previous) || step === mostSteps) break;
      system.factors.solve(system.trans, residual.r.asColumn());
      axpy(scalar(1 / residual.scale), residual.r, x.column(j));
    }
    berr.set(j, error);
    ferr.set(j, x.rows === 0 ? 0 : forwardError(system, x.column(j), residual));
  }
  release(start);
}

function formResidual(system: System, b: Vector, x: Vector, residual: Residual): void {
  const { r, terms } = residual;
  residual.scale = 1;
  copyVector(b, r);
  subtractFrom(system, x, r, terms);
  if (largest(terms) <= SAFE_MAX) return;
  const start = mark();
  const scaled = cloneVector(x);
  residual.scale = SHRINK;
  copyVector(b, r);
  scaleReal(SHRINK, r);
  scaleReal(SHRINK, scaled);
  subtractFrom(system, scaled, r, terms);
  release(start);
}

/** With b in r. */
function subtractFrom(system: System, x: Vector, r: Vector, terms: Float64Array): void {
  for (let i = 0; i < r.length; i++) terms[i] = abs1(r.get(i));
  system.subtractProduct(x, r, terms);
}

/** What underflow may have taken from a row whose terms have this sum. */
function underflowIn({ width }: System, sum: number): number {
  return sum > (width + 1) * SMALL ? 0 : (width + 1) * SAFE_MIN;
}

/** The largest |r_i| / terms_i. A row whose terms are all zero holds exactly. */
function backwardError(system: System, { r, terms }: Residual): number {
  let error = 0;
  for (let i = 0; i < terms.length; i++) {
    const lost = underflowIn(system, terms[i]);
    if (terms[i] !== 0) error = larger(error, (abs1(r.get(i)) + lost) / (terms[i] + lost));
  }
  return error;
}

/** | |op(A)^-1| w | / |x|, where w is |r| plus a bound on the rounding errors in r. It overwrites the terms with w. */
function forwardError(system: System, x: Vector, { r, terms, scale }: Residual): number {
  for (let i = 0; i < terms.length; i++) {
    terms[i] = abs1(r.get(i)) + (system.width + 1) * EPS * terms[i] + underflowIn(system, terms[i]);
  }
  const size = Math.min(1, Math.max(SMALL, largest(terms)));
  const error = inverseNorm(system.factors, system.trans !== 'N', terms, size);
  return error / (abs1(x.get(indexOfLargest(x))) || 1) / scale;
}

function largest(values: Float64Array): number {
  let result = 0;
  for (let i = 0; i < values.length; i++) result = larger(result, values[i]);
  return result;
}
