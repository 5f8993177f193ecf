/** Inverse iteration on the triangular factor of a shifted Hessenberg matrix. */
import { ULP } from '../../../core/precision';
import { type Scalar, ZERO, mulReal, scalar, sub } from '../../../core/scalar';
import type { Matrix } from '../../../core/views';
import { byColumns, fill } from '../../../kernels/copy';
import { sumOfParts } from '../../../kernels/parts';
import { lartg } from '../../../kernels/rotation';
import { rotate } from '../../../kernels/vector';
import { flipped } from './blocks';
import { divideVector, lengthOf } from './normalization';
import { ShiftedSubstitution } from './substitution';

/** Starts from a vector of ones, or from the one given; or turns that into the vector of the least residual. */
export type Method = 'fresh' | 'given' | 'least residual';

/**
 * Makes x, a single column, an eigenvector of H for the eigenvalue `shift`, and returns whether its residual is not much
 * more than `error`, the uncertainty of H. Destroys H, and leaves scratch to its caller.
 */
export function nullVector(method: Method, h: Matrix, shift: Scalar, error: number, x: Matrix): boolean {
  const n = h.rows;
  for (let i = 0; i < n; i++) h.set(i, i, sub(h.get(i, i), shift));
  for (let i = 0; i + 1 < n; i++) {
    const { c, s, r } = lartg(h.get(i, i), h.get(i + 1, i));
    h.set(i, i, r);
    h.set(i + 1, i, ZERO);
    rotate(h.row(i, i + 1), h.row(i + 1, i + 1), c, s);
  }
  return method === 'least residual' ? leastSingularVector(h, error, x) : grownVector(h, method === 'given', error, x);
}

/** One step must do, since further ones raise the residual of a non-normal matrix. It is tried from orthogonal starts. */
function grownVector(r: Matrix, isGiven: boolean, error: number, x: Matrix): boolean {
  const n = r.rows;
  const root = Math.sqrt(n);
  const substitution = new ShiftedSubstitution(r);
  if (isGiven) divideVector(x, lengthOf(x));
  if (isGiven) for (let i = 0; i < n; i++) x.set(i, 0, mulReal(x.get(i, 0), error * root));
  else fill(x, scalar(error));
  for (let attempt = 1; ; attempt++) {
    const scale = substitution.solve(n, 0, 0, ULP * error, x);
    if (sumOfParts(x.column(0)) >= (0.1 / root) * scale) return true;
    if (attempt > n) return false;
    fill(x, scalar(error / (root + 1)));
    x.set(0, 0, scalar(error));
    x.set(n - attempt, 0, sub(x.get(n - attempt, 0), scalar(error * root)));
  }
}

/** Inverse iteration with R^H R. The start is disturbed a little, as a sparse one may have no part in the answer. */
function leastSingularVector(r: Matrix, error: number, x: Matrix): boolean {
  const n = r.rows;
  const direct = new ShiftedSubstitution(r);
  const adjoint = new ShiftedSubstitution(flipped(r));
  for (let i = 0; i < n; i++) x.set(i, 0, sub(x.get(i, 0), scalar(0.01 / (i + Math.SQRT2))));
  for (let round = 0; round < 3; round++) {
    byColumns(x.reversedRows(), (reversed) => adjoint.solve(n, 0, 0, error, reversed));
    divideVector(x, lengthOf(x));
    direct.solve(n, 0, 0, error, x);
    divideVector(x, lengthOf(x));
  }
  return true;
}
