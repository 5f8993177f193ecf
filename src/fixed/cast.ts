/** Puts values into a type, and counts those that do not fit. */
import { shifter, toInteger, toNumber } from './integers';
import type { ResolvedType } from './type';

const LARGEST = { ScaledDouble: Number.MAX_VALUE, double: Number.MAX_VALUE, single: 3.4028234663852886e38 };

export function fits(x: bigint, wordLength: number): boolean {
  return BigInt.asIntN(wordLength, x) === x;
}

export class Cast {
  overflows = 0;

  constructor(readonly type: ResolvedType) {}

  /** For 'Fixed': an integer that already has the type's fraction length. */
  integer(x: bigint): bigint {
    const { wordLength, overflow } = this.type;
    if (fits(x, wordLength)) return x;
    this.overflows++;
    if (overflow === 'wrap') return BigInt.asIntN(wordLength, x);
    const limit = 1n << BigInt(wordLength - 1);
    return x < 0n ? -limit : limit - 1n;
  }

  /** The value x 2^-from. */
  scaled(x: bigint, from: number): bigint | number {
    const { fractionLength, dataType, rounding } = this.type;
    return dataType === 'Fixed'
      ? this.integer(shifter(from - fractionLength, rounding)(x))
      : this.number(toNumber(x, from));
  }

  /** A stored integer for 'Fixed', and otherwise a number. Floating point saturates at its own range. */
  number(x: number): bigint | number {
    const { wordLength, fractionLength, dataType, rounding } = this.type;
    if (dataType === 'Fixed') return this.integer(toInteger(x, fractionLength, rounding));
    const held = dataType === 'single' ? Math.fround(x) : x;
    if (!Number.isFinite(held)) {
      this.overflows++;
      return Math.sign(x) * LARGEST[dataType];
    }
    if (dataType === 'ScaledDouble' && !fits(toInteger(x, fractionLength, rounding), wordLength)) this.overflows++;
    return held;
  }
}
