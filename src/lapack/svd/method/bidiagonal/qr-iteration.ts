/** Demmel and Kahan, "Accurate singular values of bidiagonal matrices". */
import { lasv2 } from '../../../../aux/rotations/lasv2';
import { exponent, hypot } from '../../../../core/floats';
import { EPS, SINGLE, real } from '../../../../core/precision';
import { mark, release } from '../../../../core/real-scratch';
import { ITERATION_LEAF } from '../../../../core/tuning';
import type { RealMatrix } from '../../../../core/views';
import { iterateInOneCall } from '../../../../kernels/bidiagonal-qr';
import { scaleReal, swap } from '../../../../kernels/vector';
import { type Bidiagonal, estimateSmallest, largestElement, scaleBidiagonal } from './bidiagonal';
import { type Chase, makeLower, shiftedSweep, zeroShiftSweep } from './qr-sweeps';
import { type RotatedVectors, rotatedVectors } from './rotated-vectors';

/** The relative change of a singular value that a deflation may cause. */
const TOLERANCE = 8 * EPS;
/** The reference's, max(10, EPS^(-1/8)) EPS. One sweep more or less than it takes would change the signs. */
export const REFERENCE_TOLERANCE: number = (SINGLE ? 10 : 98.70149282610821) * EPS;
/** Times n^2 this bounds the rotations of a side; about n^2 are usual. */
const PATIENCE = 30;

/**
 * Makes d the singular values, in decreasing order and to high relative accuracy, and turns the vectors along.
 * Returns the number of elements of e that did not reach zero. A lower matrix is first made upper; it has one more row
 * than columns if e is as long as d.
 */
export function qrIteration(
  b: Bidiagonal,
  left: RealMatrix[],
  right: RealMatrix[],
  uplo: 'U' | 'L' = 'U',
  tolerance = TOLERANCE,
): number {
  const { d, e } = b;
  const n = d.length;
  const lowering = uplo === 'L' ? e.length : 0;
  const converged =
    n <= ITERATION_LEAF && isShort(left) && isShort(right)
      ? iterateInOneCall(d, e, lowering, tolerance, shiftableFor(tolerance), PATIENCE * n * n, left[0], right[0])
      : null;
  return (converged ?? iterate(b, left, right, uplo, tolerance)) ? 0 : e.filter((x) => x !== 0).length;
}

function isShort(side: RealMatrix[]): boolean {
  return side.length === 0 || (side.length === 1 && side[0].rows <= ITERATION_LEAF);
}

function iterate(b: Bidiagonal, u: RealMatrix[], v: RealMatrix[], uplo: 'U' | 'L', tolerance: number): boolean {
  const start = mark();
  const left = rotatedVectors(u, b.d.length);
  const right = rotatedVectors(v, b.d.length);
  const smallest = estimateSmallest(b);
  const k = safeExponent(largestElement(b), smallest);
  scaleBidiagonal(b, k);
  if (uplo === 'L') makeLower(b, left);
  const converged = diagonalize(b, k === 0 && uplo === 'U' ? smallest : estimateSmallest(b), left, right, tolerance);
  scaleBidiagonal(b, -k);
  left.flush();
  right.flush();
  if (converged) sortAsSingularValues(b.d, left, right);
  release(start);
  return converged;
}

/** A block takes a shift if n times its smallest value is more than this share of its largest. */
function shiftableFor(tolerance: number): number {
  return tolerance === REFERENCE_TOLERANCE ? EPS / tolerance : 0.01;
}

/** At 2^400 squares are still finite, and all that matters is far from underflow. Most matrices need no scaling. */
function safeExponent(largest: number, smallest: number): number {
  if (largest > 1e306) return -8;
  return largest === 0 || smallest > 1e-100 ? 0 : Math.max(0, 400 - exponent(largest));
}

function diagonalize(
  b: Bidiagonal,
  smallestOfAll: number,
  left: RotatedVectors,
  right: RotatedVectors,
  tolerance: number,
): boolean {
  const { d, e } = b;
  const n = d.length;
  const negligible = Math.max((tolerance * smallestOfAll) / Math.sqrt(n), 1e-305);
  const shiftable = shiftableFor(tolerance);
  let downwards = true;
  let previousFirst = n;
  for (let last = n - 1, budget = PATIENCE * n * n; last > 0;) {
    let first = last;
    let largest = Math.abs(d[last]);
    for (; first > 0 && Math.abs(e[first - 1]) > negligible; first--) {
      largest = Math.max(largest, Math.abs(d[first - 1]), Math.abs(e[first - 1]));
    }
    if (first > 0) e[first - 1] = 0;
    if (last - first <= 1) {
      if (first < last) solveTwoByTwo(b, first, left, right);
      last = first - 1;
      continue;
    }

    // A sweep converges at its tail, and fastest if that is the small end.
    if (last < previousFirst) downwards = Math.abs(d[first]) >= Math.abs(d[last]);
    const chase: Chase = downwards
      ? { head: first, tail: last, step: 1, behind: 0, left, right }
      : { head: last, tail: first, step: -1, behind: -1, left: right, right: left };
    const smallest = deflateOrEstimate(b, chase, tolerance);
    if (smallest < 0) continue;
    previousFirst = first;
    if ((budget -= last - first) < 0) return false;
    // A shift commits errors of the order of the largest value, which must stay small beside the smallest.
    const shift = n * smallest > shiftable * largest ? wilkinsonShift(b, chase) : 0;
    if (shift > 1e-8 * Math.abs(d[chase.head])) shiftedSweep(b, chase, shift);
    else zeroShiftSweep(b, chase);
  }
  return true;
}

/** Drops an element of e that changes no value in relative terms, and returns -1; or else estimates the smallest value. */
function deflateOrEstimate({ d, e }: Bidiagonal, { head, tail, step, behind }: Chase, tolerance: number): number {
  let joint = tail - step + behind;
  if (Math.abs(e[joint]) > tolerance * Math.abs(d[tail])) {
    let mu = Math.abs(d[head]);
    let least = mu;
    for (let i = head; Math.abs(e[(joint = i + behind)]) > tolerance * mu;) {
      i += step;
      mu = Math.abs(d[i]) * (mu / (mu + Math.abs(e[joint])));
      least = Math.min(least, mu);
      if (i === tail) return least;
    }
  }
  e[joint] = 0;
  return -1;
}

/** The smaller value of the block at the tail. Only well-conditioned blocks are shifted, so it may cancel. */
function wilkinsonShift({ d, e }: Bidiagonal, { tail, step, behind }: Chase): number {
  const f = Math.abs(d[tail - step]);
  const g = e[tail - step + behind];
  const h = Math.abs(d[tail]);
  return (hypot(f + h, g) - hypot(f - h, g)) / 2;
}

function solveTwoByTwo({ d, e }: Bidiagonal, i: number, left: RotatedVectors, right: RotatedVectors): void {
  const { ssmin, ssmax, csl, snl, csr, snr } = lasv2(d[i], e[i], d[i + 1]);
  d[i] = ssmax;
  d[i + 1] = ssmin;
  e[i] = 0;
  left.begin(i, 1, 1);
  left.push(csl, snl);
  right.begin(i, 1, 1);
  right.push(csr, snr);
}

/** A selection sort, which moves each vector at most once. */
function sortAsSingularValues(d: Float64Array, left: RotatedVectors, right: RotatedVectors): void {
  for (let i = 0; i < d.length; i++) {
    if (d[i] < 0) for (const vectors of right.targets) real(scaleReal)(-1, vectors.column(i));
    d[i] = Math.abs(d[i]);
  }
  for (let i = d.length - 1; i > 0; i--) {
    let least = i;
    for (let j = i - 1; j >= 0; j--) if (d[j] < d[least]) least = j;
    if (least === i) continue;
    const value = d[least];
    d[least] = d[i];
    d[i] = value;
    exchangeColumns(left, i, least);
    exchangeColumns(right, i, least);
  }
}

function exchangeColumns({ targets }: RotatedVectors, i: number, j: number): void {
  for (const vectors of targets) real(swap)(vectors.column(i), vectors.column(j));
}
