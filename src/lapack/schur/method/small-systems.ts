/** Linear systems of order 1 and 2 that neither overflow nor divide by zero. Sizes are |re| + |im|. */
import { SAFE_MIN, rounded } from '../../../core/precision';
import { COMPLEX, type Scalar, ZERO, abs1, div, im, mul, mulReal, re, scalar, sub } from '../../../core/scalar';
import type { RealMatrix } from '../../../core/views';

const LEAST_PIVOT = 2 * SAFE_MIN;
const BIG = 1 / LEAST_PIVOT;

/** C x = scale b, with scale <= 1. */
export interface SmallSolution {
  x1: Scalar;
  x2: Scalar;
  scale: number;
  /** A pivot was raised to the least that was allowed. */
  perturbed: boolean;
}

/** The factor on a dividend that keeps its quotient in range. */
function shrinkage(dividend: number, divisor: number): number {
  return divisor < 1 && dividend > 1 && dividend >= BIG * divisor ? rounded(1 / dividend) : 1;
}

export function solveOne(least: number, c: Scalar, b: Scalar): SmallSolution {
  const floor = Math.max(least, LEAST_PIVOT);
  const perturbed = abs1(c) < floor;
  const pivot = perturbed ? scalar(floor) : c;
  const scale = shrinkage(abs1(b), abs1(pivot));
  return { x1: div(mulReal(b, scale), pivot), x2: ZERO, scale, perturbed };
}

/** Elimination with complete pivoting. The product of the sizes of C and x stays in range too. */
function solveTwo(
  least: number,
  c11: Scalar,
  c12: Scalar,
  c21: Scalar,
  c22: Scalar,
  b1: Scalar,
  b2: Scalar,
): SmallSolution {
  const floor = Math.max(least, LEAST_PIVOT);
  const size = abs1(c11);
  const inFirst = Math.max(size, abs1(c21));
  const inSecond = Math.max(abs1(c12), abs1(c22));
  if (inFirst < floor && inSecond < floor) {
    const scale = shrinkage(Math.max(abs1(b1), abs1(b2)), floor);
    return { x1: mulReal(b1, scale / floor), x2: mulReal(b2, scale / floor), scale, perturbed: true };
  }
  if (inSecond > inFirst) {
    const { x1, x2, scale, perturbed } = solveTwo(least, c12, c11, c22, c21, b1, b2);
    return { x1: x2, x2: x1, scale, perturbed };
  }
  if (inFirst > size) return solveTwo(least, c21, c22, c11, c12, b2, b1);
  const multiplier = div(c21, c11);
  const remainder = sub(c22, mul(multiplier, c12));
  const perturbed = abs1(remainder) < floor;
  const pivot = perturbed ? scalar(floor) : remainder;
  const rest = sub(b2, mul(multiplier, b1));
  const scale = shrinkage(Math.max(abs1(b1) * (abs1(pivot) / size), abs1(rest)), abs1(pivot));
  const x2 = div(mulReal(rest, scale), pivot);
  const x1 = sub(div(mulReal(b1, scale), c11), mul(div(c12, c11), x2));
  const norm = Math.max(abs1(x1), abs1(x2));
  if (!(size > 1 && norm > 1 && norm > BIG / size)) return { x1, x2, scale, perturbed };
  const further = BIG / size / norm;
  return { x1: mulReal(x1, further), x2: mulReal(x2, further), scale: scale * further, perturbed };
}

export interface ScaledSolution {
  scale: number;
  /** The largest row sum of X. */
  xnorm: number;
  /** 1 if the matrix had to be perturbed. */
  info: number;
}

function fromParts(b: RealMatrix, i: number): Scalar {
  return scalar(b.get(i, 0), COMPLEX ? b.get(i, 1) : 0);
}

function toParts(x: RealMatrix, i: number, value: Scalar): number {
  x.set(i, 0, re(value));
  if (COMPLEX) x.set(i, 1, im(value));
  return abs1(value);
}

/** In this precision, so that where the difference cancels it is the one that a caller would compute. */
function shifted(element: number, shift: Scalar): Scalar {
  return scalar(rounded(element) - rounded(re(shift)), -im(shift));
}

/** (ca A - w diag(d1, d2)) X = scale B for a real A. The complex build has real and imaginary parts in two columns. */
export function solveShiftedBlock(
  least: number,
  ca: number,
  a: RealMatrix,
  d1: number,
  d2: number,
  b: RealMatrix,
  w: Scalar,
  x: RealMatrix,
): ScaledSolution {
  const c11 = shifted(ca * a.get(0, 0), mulReal(w, d1));
  if (a.rows === 1) {
    const { x1, scale, perturbed } = solveOne(least, c11, fromParts(b, 0));
    return { scale, xnorm: toParts(x, 0, x1), info: Number(perturbed) };
  }
  const c12 = scalar(ca * a.get(0, 1));
  const c21 = scalar(ca * a.get(1, 0));
  const c22 = shifted(ca * a.get(1, 1), mulReal(w, d2));
  const { x1, x2, scale, perturbed } = solveTwo(least, c11, c12, c21, c22, fromParts(b, 0), fromParts(b, 1));
  return { scale, xnorm: Math.max(toParts(x, 0, x1), toParts(x, 1, x2)), info: Number(perturbed) };
}
