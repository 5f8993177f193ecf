/**
 * Fernando and Parlett, "Accurate singular values and differential qd algorithms". The shifts are Laguerre's lower bound
 * of the smallest eigenvalue, so a step seldom fails and the convergence is cubic.
 */
import { las2 } from '../../../../aux/rotations/las2';
import { scratchDoubles } from '../../../../core/real-scratch';
import {
  type Bidiagonal,
  cloneBidiagonal,
  estimateSmallest,
  normalizeBidiagonal,
  scaleValues,
  scratchBidiagonal,
} from './bidiagonal';

const ROUNDOFF = 1.1102230246251565e-16;
const NEGLIGIBLE = ROUNDOFF * ROUNDOFF;
/** The least singular value, beside a largest element of 1, for which all squares and their quotients are in range. */
const REACH = 1e-130;

/** Makes d the singular values, in any order. Returns false, with B as it was, if that is beyond this method. */
export function dqds(b: Bidiagonal): boolean {
  const squares = cloneBidiagonal(b);
  const undo = normalizeBidiagonal(squares);
  const smallest = estimateSmallest(squares);
  if (smallest < REACH) return false;
  const { d: q, e } = squares;
  for (let i = 0; i < q.length; i++) q[i] *= q[i];
  for (let i = 0; i < e.length; i++) e[i] = Math.abs(e[i]) <= (ROUNDOFF * smallest) / q.length ? 0 : e[i] * e[i];
  if (!findEigenvalues(squares)) return false;
  for (let i = 0; i < q.length; i++) b.d[i] = Math.sqrt(q[i]);
  scaleValues(b.d, undo);
  b.e.fill(0);
  return true;
}

function findEigenvalues(squares: Bidiagonal): boolean {
  const { d: q, e } = squares;
  const next = scratchBidiagonal(q.length);
  // The shifts so far of the block that ends at each index, with the rounding error of that sum.
  const sums = scratchDoubles(q.length).fill(0);
  const errors = scratchDoubles(q.length).fill(0);
  for (let last = q.length - 1, previousLast = -1, budget = 100 * q.length; last >= 0;) {
    let first = last;
    while (first > 0 && e[first - 1] !== 0) first--;
    if (last - first <= 1) {
      if (first < last) solveTwoByTwo(squares, first);
      for (let i = first; i <= last; i++) q[i] = q[i] + errors[last] + sums[last];
      last = first - 1;
      continue;
    }
    if (last !== previousLast && 1.5 * q[first] < q[last]) {
      q.subarray(first, last + 1).reverse();
      e.subarray(first, last).reverse();
    }
    previousLast = last;
    if (budget-- === 0) return false;

    const before = sums[last];
    let shift = laguerreBound(squares, first, last);
    for (let failures = 0; !transform(squares, first, last, shift, ROUNDOFF * before, next); failures++) {
      if (shift === 0) return false;
      shift = failures < 2 ? shift / 2 : 0;
    }
    const sum = (sums[last] = before + shift);
    errors[last] += Math.min(before, shift) - (sum - Math.max(before, shift));

    q[last] = next.d[last];
    for (let i = first; i < last; i++) {
      q[i] = next.d[i];
      e[i] = next.e[i];
      if (e[i] > NEGLIGIBLE * (i === last - 1 ? sum + q[last] : sum)) continue;
      e[i] = 0;
      sums[i] = sum;
      errors[i] = errors[last];
    }
  }
  return true;
}

function solveTwoByTwo({ d: q, e }: Bidiagonal, i: number): void {
  const { ssmin, ssmax } = las2(Math.sqrt(q[i]), Math.sqrt(e[i]), Math.sqrt(q[i + 1]));
  q[i] = ssmax * ssmax;
  q[i + 1] = ssmin * ssmin;
}

/** From the traces of (B B^T)^-1 and of its square, for which the columns of B^-1 give recurrences. */
function laguerreBound({ d: q, e }: Bidiagonal, first: number, last: number): number {
  let column = 1 / q[first];
  let overlaps = 0;
  let trace = column;
  let squareTrace = column * column;
  for (let i = first + 1; i <= last; i++) {
    const inverse = 1 / q[i];
    const ratio = e[i - 1] * inverse;
    overlaps = ratio * (overlaps + column * column);
    column = inverse + ratio * column;
    trace += column;
    squareTrace += column * column + 2 * overlaps;
  }
  const n = last - first + 1;
  const laguerre = n / (trace + Math.sqrt((n - 1) * Math.max(0, n * squareTrace - trace * trace)));
  // Newton's bound serves where the squares overflow. The margin covers the rounding errors of the step.
  const bound = laguerre > 0 ? laguerre : 1 / trace;
  return bound > 0 ? bound * (1 - 4 * n * ROUNDOFF) : 0;
}

/**
 * One dqds step; false if the shift was too large. An eigenvalue that has converged, to within `noise`, is made exactly
 * zero, which brings it to the bottom at once.
 */
function transform(
  { d: q, e }: Bidiagonal,
  first: number,
  last: number,
  shift: number,
  noise: number,
  next: Bidiagonal,
): boolean {
  const floor = shift <= noise ? noise : -Infinity;
  let pivot = q[first] - shift;
  for (let i = first; ; i++) {
    if (pivot <= floor) pivot = 0;
    if (!(pivot >= 0)) return false;
    if (i === last) break;
    const ratio = q[i + 1] / (next.d[i] = pivot + e[i]);
    next.e[i] = e[i] * ratio;
    pivot = pivot * ratio - shift;
  }
  next.d[last] = pivot;
  return true;
}
