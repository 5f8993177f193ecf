/** Integer arithmetic with Volder's CORDIC for the angles. docs/fixed-point-arithmetic.md specifies it to the bit. */
import type { Arithmetic } from './arithmetic';
import { cordicConstants } from './cordic-constants';
import { shifter } from './integers';
import type { Rounding } from './type';

/** Bits under the last, which take up the errors of the shifts. */
const INNER_BITS = 10;

/** Cosines and sines have `precision` fraction bits, and CORDIC takes as many steps. */
export function integerArithmetic(precision: number, rounding: Rounding): Arithmetic<bigint> {
  const { pi, angles, shrink } = cordicConstants(precision, precision + INNER_BITS);
  const shifts = angles.map((_, i) => BigInt(i));
  const widen = shifter(-INNER_BITS, rounding);
  const narrow = shifter(INNER_BITS, rounding);
  const roundProduct = shifter(precision, rounding);

  function angle(across: bigint, up: bigint): bigint {
    const isBehind = across < 0n;
    let x = widen(isBehind ? -across : across);
    let y = widen(isBehind ? -up : up);
    let z = !isBehind ? 0n : up < 0n ? -pi : pi;
    for (let i = 0; i < precision; i++) {
      const dx = y >> shifts[i];
      const dy = x >> shifts[i];
      const isBelow = y < 0n;
      x = isBelow ? x - dx : x + dx;
      y = isBelow ? y + dy : y - dy;
      z = isBelow ? z - angles[i] : z + angles[i];
    }
    return across === 0n && up === 0n ? 0n : z;
  }

  function cosineAndSine(direction: bigint): [bigint, bigint] {
    const halfTurns = direction > pi >> 1n ? 1n : direction < -(pi >> 1n) ? -1n : 0n;
    let x = halfTurns === 0n ? shrink : -shrink;
    let y = 0n;
    let z = direction - halfTurns * pi;
    for (let i = 0; i < precision; i++) {
      const dx = y >> shifts[i];
      const dy = x >> shifts[i];
      const isPast = z < 0n;
      x = isPast ? x + dx : x - dx;
      y = isPast ? y - dy : y + dy;
      z = isPast ? z + angles[i] : z - angles[i];
    }
    return [narrow(x), narrow(y)];
  }

  return {
    zero: 0n,
    one: 1n << BigInt(precision),
    add: (x, y) => x + y,
    negate: (x) => -x,
    halve: (direction) => direction >> 1n,
    isLess: (x, y) => x < y,
    mix: (c, x, s, y) => roundProduct(c * x + s * y),
    angle,
    cosineAndSine,
  };
}
