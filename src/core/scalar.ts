/**
 * The element type of a template: a number in s and d, a pair in c and z. It is opaque, so that tsc rejects arithmetic
 * that would work on reals alone. In s and d the generator turns these calls into plain operators.
 */
import type { Complex } from '../types';
import { hypot } from './floats';

export declare const COMPLEX: boolean;

declare const opaque: unique symbol;
export interface Scalar {
  readonly [opaque]: true;
}

/** The element type of the build that `single(f)` calls. */
export interface SingleScalar {
  readonly [opaque]: 'single';
}

/** Reals per element. */
export const WIDTH: number = COMPLEX ? 2 : 1;

export const ZERO = (COMPLEX ? { re: 0, im: 0 } : 0) as unknown as Scalar;
export const ONE = (COMPLEX ? { re: 1, im: 0 } : 1) as unknown as Scalar;
export const MINUS_ONE = (COMPLEX ? { re: -1, im: 0 } : -1) as unknown as Scalar;

/** re + i im; a real build drops im. */
export function scalar(re: number, im = 0): Scalar {
  return (COMPLEX ? { re, im } : re) as unknown as Scalar;
}

export function re(x: Scalar): number {
  return COMPLEX ? (x as unknown as Complex).re : (x as unknown as number);
}

export function im(x: Scalar): number {
  return COMPLEX ? (x as unknown as Complex).im : 0;
}

export function isZero(x: Scalar): boolean {
  return re(x) === 0 && im(x) === 0;
}

export function isOne(x: Scalar): boolean {
  return re(x) === 1 && im(x) === 0;
}

export function conj(x: Scalar): Scalar {
  return scalar(re(x), -im(x));
}

export function neg(x: Scalar): Scalar {
  return scalar(-re(x), -im(x));
}

export function add(x: Scalar, y: Scalar): Scalar {
  return scalar(re(x) + re(y), im(x) + im(y));
}

export function sub(x: Scalar, y: Scalar): Scalar {
  return scalar(re(x) - re(y), im(x) - im(y));
}

export function mul(x: Scalar, y: Scalar): Scalar {
  return COMPLEX ? scalar(re(x) * re(y) - im(x) * im(y), re(x) * im(y) + im(x) * re(y)) : scalar(re(x) * re(y));
}

export function mulReal(x: Scalar, factor: number): Scalar {
  return scalar(re(x) * factor, im(x) * factor);
}

export function divReal(x: Scalar, divisor: number): Scalar {
  return scalar(re(x) / divisor, im(x) / divisor);
}

/** x / y by Smith's method, which never forms |y|^2. Operands at the ends of the range are first moved inwards. */
export function div(x: Scalar, y: Scalar): Scalar {
  if (im(y) === 0) return divReal(x, re(y));
  const xScale = inwards(abs1(x));
  const yScale = inwards(abs1(y));
  const a = re(x) * xScale;
  const b = im(x) * xScale;
  const c = re(y) * yScale;
  const d = im(y) * yScale;
  const undo = yScale / xScale;
  if (Math.abs(d) <= Math.abs(c)) {
    const ratio = d / c;
    const divisor = c + d * ratio;
    return scalar(((a + b * ratio) / divisor) * undo, ((b - a * ratio) / divisor) * undo);
  }
  const ratio = c / d;
  const divisor = d + c * ratio;
  return scalar(((a * ratio + b) / divisor) * undo, ((b * ratio - a) / divisor) * undo);
}

function inwards(size: number): number {
  return size > 1e307 ? 0.25 : size < 1e-290 ? 8.112963841460668e31 : 1; // 2^106
}

/** |x|, free of needless overflow and underflow. */
export function abs(x: Scalar): number {
  return COMPLEX ? hypot(re(x), im(x)) : Math.abs(re(x));
}

/** |re x| + |im x|, the cheap size by which BLAS compares complex numbers. */
export function abs1(x: Scalar): number {
  return Math.abs(re(x)) + Math.abs(im(x));
}

/** x / |x|, and 1 for 0. It has modulus 1 even where |x| is subnormal or overflows. */
export function phase(x: Scalar): Scalar {
  if (im(x) === 0) return re(x) < 0 ? MINUS_ONE : ONE;
  const moderate = mulReal(x, inwards(abs1(x)));
  return divReal(moderate, abs(moderate));
}
