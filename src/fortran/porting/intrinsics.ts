/** The intrinsics and operators whose nearest counterpart in JavaScript means something else. */
import { copySign } from '../../core/floats';
import { repeatedProduct } from '../../numbers/repeated-product';

/** SIGN: |x| with the sign of y, where -0 is negative. */
export function sign(x: number, y: number): number {
  return copySign(x, y);
}

/** MOD: the remainder with the sign of x. */
export function mod(x: number, y: number): number {
  return (x % y) + 0;
}

/** MODULO: the remainder with the sign of y. */
export function modulo(x: number, y: number): number {
  const rest = mod(x, y);
  return rest !== 0 && rest < 0 !== y < 0 ? rest + y : rest;
}

/** DIM: x - y if that is positive, and otherwise 0. */
export function dim(x: number, y: number): number {
  return Math.max(x - y, 0);
}

/** AINT: rounds towards zero. */
export function aint(x: number): number {
  return Math.trunc(x);
}

/** ANINT: rounds to the nearest whole number, and a half away from zero. */
export function anint(x: number): number {
  return copySign(Math.round(Math.abs(x)), x);
}

function asInteger(name: string, value: number): number {
  if ((value | 0) !== value) throw new RangeError(`${name}: the result ${value} is no 32-bit integer`);
  return value | 0;
}

/** INT: `aint`, as an INTEGER. */
export function int(x: number): number {
  return asInteger('int', aint(x));
}

/** NINT: `anint`, as an INTEGER. */
export function nint(x: number): number {
  return asInteger('nint', anint(x));
}

/** I / J of INTEGERs, which rounds towards zero. */
export function idiv(i: number, j: number): number {
  return asInteger('idiv', aint(i / j));
}

/** X ** N of a real and an INTEGER, by multiplications, and so exact where they are. */
export function power(x: number, n: number): number {
  return repeatedProduct(asInteger('power', n) < 0 ? 1 / x : x, n, 1, (a, b) => a * b);
}

/** I ** N of INTEGERs, which is 0 for a negative N unless |I| is 1. */
export function ipow(i: number, n: number): number {
  return asInteger('ipow', aint(power(i, n)));
}
