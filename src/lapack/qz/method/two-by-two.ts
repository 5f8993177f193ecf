/** Real diagonal blocks of order 2, whose B is upper triangular. */
import { lasv2 } from '../../../aux/rotations/lasv2';
import { copySign, exponent, powerOfTwo } from '../../../core/floats';
import { SAFE_MIN, ULP } from '../../../core/precision';
import { ZERO, re, scalar } from '../../../core/scalar';
import type { Matrix } from '../../../core/views';
import { rotationToRight } from '../../../kernels/pencil-bulge';
import type { Equivalence } from './equivalence';
import type { Pair } from './pencil';

/** A block divided by the power of two that brings its largest element into [1, 2). */
export class ScaledBlock {
  readonly exponent: number;
  readonly m11: number;
  readonly m21: number;
  readonly m12: number;
  readonly m22: number;

  constructor(matrix: Matrix, j: number, isTriangular: boolean) {
    const m11 = re(matrix.get(j, j));
    const m21 = isTriangular ? 0 : re(matrix.get(j + 1, j));
    const m12 = re(matrix.get(j, j + 1));
    const m22 = re(matrix.get(j + 1, j + 1));
    const largest = Math.max(Math.abs(m11), Math.abs(m21), Math.abs(m12), Math.abs(m22));
    this.exponent = largest > 0 && largest < Infinity ? exponent(largest) : 0;
    const unit = powerOfTwo(this.exponent);
    this.m11 = m11 / unit;
    this.m21 = m21 / unit;
    this.m12 = m12 / unit;
    this.m22 = m22 / unit;
  }
}

/** The eigenvalues of the scaled blocks. Those of the true ones are 2^(a.exponent - b.exponent) times as large. */
export interface BlockSpectrum {
  a: ScaledBlock;
  b: ScaledBlock;
  /** The real parts; `near` is the one nearer to the last element of A B^-1. */
  near: number;
  far: number;
  /** Not negative. */
  imaginary: number;
}

const UP = 3.273390607896142e150; // 2^500

/**
 * A shift by the smaller quotient of diagonal elements leaves a quadratic equation without cancellation; the method is
 * Van Loan's. B's diagonal counts as at least sqrt(safeMin).
 */
export function spectrumOfBlock(pair: Pair, j: number, safeMin = SAFE_MIN): BlockSpectrum {
  const a = new ScaledBlock(pair.a, j, false);
  const b = new ScaledBlock(pair.b, j, true);
  const least = Math.sqrt(safeMin);
  const b11 = Math.abs(b.m11) < least ? copySign(least, b.m11) : b.m11;
  const b22 = Math.abs(b.m22) < least ? copySign(least, b.m22) : b.m22;
  const first = a.m11 / b11;
  const second = a.m22 / b22;
  const isFirst = Math.abs(first) <= Math.abs(second);
  const shift = isFirst ? first : second;

  // `unit` (A - shift B) B^-1, which cannot overflow, has the trace 2 half, the determinant -product and the last
  // element `corner`.
  const unit = Math.max(Math.abs(b11), Math.abs(b22));
  const coupling = a.m21 / (b11 / unit) / (b22 / unit);
  const corner = (isFirst ? (a.m22 - shift * b22) / (b22 / unit) : 0) - coupling * (b.m12 / unit);
  const half = ((isFirst ? 0 : (a.m11 - shift * b11) / (b11 / unit)) + corner) / 2;
  const product = coupling * (a.m12 - shift * b.m12);
  const size = Math.max(Math.abs(half), Math.sqrt(Math.abs(product)));
  const factor = size > 1e150 ? 1 / UP : size < 1e-140 ? UP : 1;
  const discriminant = (half * factor) ** 2 + product * factor * factor;
  const root = Math.sqrt(Math.abs(discriminant)) / factor;
  if (discriminant < 0) return { a, b, near: shift + half / unit, far: shift + half / unit, imaginary: root / unit };

  const large = shift + (half + copySign(root, half)) / unit;
  let small = shift + (half - copySign(root, half)) / unit;
  if (Math.abs(large) > 2 * Math.max(Math.abs(small), safeMin)) {
    small = (a.m11 * a.m22 - a.m12 * a.m21) / b11 / (b22 * large);
  }
  const [lower, upper] = [Math.min(large, small), Math.max(large, small)];
  return { a, b, near: half > corner ? lower : upper, far: half > corner ? upper : lower, imaginary: 0 };
}

/** Makes the block of B diagonal, by its singular value decomposition. */
export function diagonalize(pencil: Equivalence, j: number): void {
  const { b } = pencil;
  if (re(b.get(j, j + 1)) === 0 && Math.abs(re(b.get(j, j))) >= Math.abs(re(b.get(j + 1, j + 1)))) return;
  const svd = lasv2(re(b.get(j, j)), re(b.get(j, j + 1)), re(b.get(j + 1, j + 1)));
  pencil.rotateRows(j, { c: svd.csl, s: scalar(svd.snl) }, j);
  pencil.rotateColumns(j, { c: svd.csr, s: scalar(svd.snr) }, j + 2);
  b.set(j, j, scalar(svd.ssmax));
  b.set(j + 1, j, ZERO);
  b.set(j, j + 1, ZERO);
  b.set(j + 1, j + 1, scalar(svd.ssmin));
}

/** Makes the block of A triangular too, unless its eigenvalues are complex. */
function split(pencil: Equivalence, j: number): void {
  const { a, b, near, imaginary } = spectrumOfBlock(pencil, j);
  if (Math.abs(a.m21) <= ULP) pencil.a.set(j + 1, j, ZERO);
  else if (Math.abs(b.m11) <= ULP) {
    pencil.b.set(j, j, ZERO);
    pencil.clearByRows(pencil.a, j + 1, j, j);
  } else if (Math.abs(b.m22) <= ULP) {
    pencil.b.set(j + 1, j + 1, ZERO);
    pencil.clearByColumns(pencil.a, j + 1, j, j + 2);
  } else if (imaginary === 0) {
    // The first column becomes an eigenvector, which A and B map to one direction; the larger image shows it better.
    const [m11, m12, m22] = [a.m11 - near * b.m11, a.m12 - near * b.m12, a.m22 - near * b.m22];
    const isUpper = Math.abs(m11) + Math.abs(m12) > Math.abs(a.m21) + Math.abs(m22);
    pencil.rotateColumns(j, rotationToRight(scalar(isUpper ? m11 : a.m21), scalar(isUpper ? m12 : m22)), j + 2);
    pencil.clearByRows(Math.abs(near) <= 1 ? pencil.b : pencil.a, j + 1, j, j);
    pencil.a.set(j + 1, j, ZERO);
    pencil.b.set(j + 1, j, ZERO);
  }
}

/** The generalized Schur form of a block: triangular, or with complex eigenvalues and a diagonal B. */
export function standardize(pencil: Equivalence, j: number): void {
  split(pencil, j);
  if (re(pencil.a.get(j + 1, j)) === 0) return;
  diagonalize(pencil, j);
  // Rounding may have made a close pair real.
  split(pencil, j);
}
