import { gemv } from '../../blas/level2/gemv';
import { hypot } from '../../core/floats';
import { ULP } from '../../core/precision';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE, ZERO } from '../../core/scalar';
import { mark, release, scratchVector } from '../../core/scratch';
import type { Matrix, Vector } from '../../core/views';
import { fillVector } from '../../kernels/copy';
import { norm2 } from '../../kernels/norms';
import { projection } from './arguments';

/** A projection that keeps this share of a vector is orthogonal to working precision (Kahan's "twice is enough"). */
const KEPT = 0.83;

export function stackedNorm(x1: Vector, x2: Vector): number {
  return hypot(norm2(x1), norm2(x2));
}

/** Projects (x1; x2) onto the complement of (Q1; Q2). Returns false, with x = 0, if only rounding errors would remain. */
export function orbdb6(x1: Vector, x2: Vector, q1: Matrix, q2: Matrix): boolean {
  for (let pass = 0, norm = stackedNorm(x1, x2); pass < 2 && norm !== 0; pass++) {
    project(x1, x2, q1, q2);
    const remaining = stackedNorm(x1, x2);
    if (!(remaining < KEPT * norm)) return true;
    norm = remaining <= q1.cols * ULP * norm ? 0 : remaining;
  }
  fillVector(x1, ZERO);
  fillVector(x2, ZERO);
  return false;
}

function project(x1: Vector, x2: Vector, q1: Matrix, q2: Matrix): void {
  if (q1.cols === 0) return;
  const start = mark();
  const overlaps = scratchVector(q1.cols);
  gemv(ONE, q1.adjoint(), x1, ZERO, overlaps);
  gemv(ONE, q2.adjoint(), x2, ONE, overlaps);
  gemv(MINUS_ONE, q1, overlaps, ONE, x1);
  gemv(MINUS_ONE, q2, overlaps, ONE, x2);
  release(start);
}

routine(
  { s: 'sorbdb6', d: 'dorbdb6', c: 'cunbdb6', z: 'zunbdb6' },
  'Makes x = (x1; x2) orthogonal to the orthonormal columns of Q = (Q1; Q2), or zero if it lies in their span.',
)
  .with(projection)
  .runs(({ x1, x2, q1, q2 }) => void orbdb6(x1, x2, q1, q2));
