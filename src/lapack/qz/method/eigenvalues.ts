/** The eigenvalues of a generalized Schur form, as pairs (alpha, beta). */
import { hypot, timesPowerOfTwo } from '../../../core/floats';
import { SAFE_MIN, ULP } from '../../../core/precision';
import { abs, conj, im, phase, re, scalar } from '../../../core/scalar';
import type { SplitVector, Vector } from '../../../core/views';
import { scale } from '../../../kernels/vector';
import { blockFrom } from '../../schur/method/blocks';
import type { Pair, Pencil } from './pencil';
import { spectrumOfBlock } from './two-by-two';

export interface Eigenvalues {
  alpha: SplitVector;
  beta: Vector;
}

/** (re + i im) / beta. */
export interface Quotient {
  re: number;
  im: number;
  beta: number;
}

/** Makes the diagonal of B real and not negative, from row `start` on. */
export function normalizeDiagonal({ a, b, z }: Pencil, start = 0): void {
  for (let j = start; j < b.rows; j++) {
    const entry = b.get(j, j);
    if (im(entry) !== 0 || re(entry) < 0) {
      const factor = conj(phase(entry));
      scale(factor, a.column(j, 0, j + blockFrom(a, j)));
      scale(factor, b.column(j, 0, j));
      if (z) scale(factor, z.column(j));
    }
    b.set(j, j, scalar(abs(entry)));
  }
}

function normOfFour(w: number, x: number, y: number, z: number): number {
  return hypot(hypot(w, x), hypot(y, z));
}

/** The diagonals of the complex Schur form of the real block at j; null if its eigenvalues are real. */
export function conjugatePair(pair: Pair, j: number): [Quotient, Quotient] | null {
  const { a, b, near, imaginary } = spectrumOfBlock(pair, j);
  if (imaginary === 0) return null;
  // The first beta is |B x| for the unit eigenvector x, which the larger row (u, v) of A - lambda B maps to 0.
  const [p, q, r, t] = [a.m11 - near * b.m11, -imaginary * b.m11, a.m12 - near * b.m12, -imaginary * b.m12];
  const [cornerRe, cornerIm] = [a.m22 - near * b.m22, -imaginary * b.m22];
  const [upper, lower] = [normOfFour(p, q, r, t), normOfFour(a.m21, 0, cornerRe, cornerIm)];
  const [isUpper, norm] = [upper > lower, upper > lower ? upper : lower];
  const [uRe, uIm] = [(isUpper ? p : a.m21) / norm, (isUpper ? q : 0) / norm];
  const [vRe, vIm] = [(isUpper ? r : cornerRe) / norm, (isUpper ? t : cornerIm) / norm];
  const first = normOfFour(b.m11 * vRe - b.m12 * uRe, b.m11 * vIm - b.m12 * uIm, b.m22 * uRe, b.m22 * uIm);
  const quotient = (beta: number, sign: number): Quotient => ({
    re: timesPowerOfTwo(near * beta, a.exponent),
    // An imaginary part that underflowed would no longer mark the pair.
    im: sign * Math.max(timesPowerOfTwo(imaginary * beta, a.exponent), SAFE_MIN * ULP),
    beta: timesPowerOfTwo(beta, b.exponent),
  });
  return [quotient(first, 1), quotient(Math.abs((b.m11 / first) * b.m22), -1)];
}

/** The eigenvalues of the block at row j, once B's diagonal is real. */
export function quotientsAt(pair: Pair, j: number): Quotient[] {
  const entry = pair.a.get(j, j);
  const conjugates = blockFrom(pair.a, j) === 2 ? conjugatePair(pair, j) : null;
  return conjugates ?? [{ re: re(entry), im: im(entry), beta: re(pair.b.get(j, j)) }];
}

/** Stores those from row `start` on. */
export function readEigenvalues(pair: Pair, { alpha, beta }: Eigenvalues, start = 0): void {
  for (let j = start; j < pair.a.rows;) {
    for (const quotient of quotientsAt(pair, j)) {
      alpha.re.set(j, quotient.re);
      alpha.im.set(j, quotient.im);
      beta.set(j++, scalar(quotient.beta));
    }
  }
}
