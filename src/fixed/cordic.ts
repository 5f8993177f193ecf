/** Integer arithmetic with Volder's CORDIC for the angles. docs/fixed-point-arithmetic.md specifies it to the bit. */
import type { Arithmetic } from './arithmetic';
import { cordicConstants } from './cordic-constants';
import type { Datapath } from './datapath';
import { shifter } from './integers';
import type { Rounding } from './type';

/** Bits under the last, which take up the errors of the shifts. */
export const INNER_BITS = 10;

export function integerArithmetic({ precision, cordicSteps, width }: Datapath, rounding: Rounding): Arithmetic<bigint> {
  const { pi, angles, shrink } = cordicConstants(cordicSteps, precision + INNER_BITS);
  const shifts = angles.map((_, i) => BigInt(i));
  const widen = shifter(-INNER_BITS, rounding);
  const narrow = shifter(INNER_BITS, rounding);
  const roundProduct = shifter(precision, rounding);
  const most = (1n << BigInt(width - 1)) - 1n;
  const least = -most;

  /** With very few bits, c^2 + s^2 is so far from 1 that a matrix can outgrow any word. */
  function mix(c: bigint, x: bigint, s: bigint, y: bigint): bigint {
    const mixed = roundProduct(c * x + s * y);
    return mixed > most ? most : mixed < least ? least : mixed;
  }

  function angle(across: bigint, up: bigint): bigint {
    const isBehind = across < 0n;
    let x = widen(isBehind ? -across : across);
    let y = widen(isBehind ? -up : up);
    let z = !isBehind ? 0n : up < 0n ? -pi : pi;
    for (let i = 0; i < cordicSteps; i++) {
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
    for (let i = 0; i < cordicSteps; i++) {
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
    mix,
    angle,
    cosineAndSine,
  };
}
