/**
 * The multiplicative congruential generator modulo 2^48 with Fishman's multiplier 33952834046453. A state is held as two
 * halves of 24 bits, whose products are exact in double.
 */
import { SINGLE } from '../../../core/precision';

const HALF = 16777216;
const MULTIPLIER_HIGH = 2023746;
const MULTIPLIER_LOW = 10275317;
/** A seed has four digits in this base, the most significant first. */
const BASE = 4096;

export class Stream {
  private high = 0;
  private low = 0;

  constructor(seed: ArrayLike<number>) {
    this.add(seed[0] * BASE + seed[1], seed[2] * BASE + seed[3]);
  }

  storeSeed(seed: Int32Array): void {
    seed.set([this.high >> 12, this.high % BASE, this.low >> 12, this.low % BASE]);
  }

  /** A number in (0, 1). One that rounds to 1, as only singles can, is passed over. */
  next(): number {
    do this.step();
    while (this.value() === 1);
    return this.value();
  }

  /**
   * Element i of a batch of laruv. There a number that rounds to 1 adds 2 to each digit of the seed with which the batch
   * began, and so changes the rest of the stream.
   */
  nextInBatch(i: number): number {
    this.step();
    while (SINGLE && this.value() === 1) {
      const change = new Stream([2, 2, 2, 2]);
      for (let k = 0; k <= i; k++) change.step();
      this.add(change.high, change.low);
    }
    return this.value();
  }

  private step(): void {
    const { high, low } = this;
    const product = low * MULTIPLIER_LOW;
    const carry = Math.floor(product / HALF);
    this.high = (Math.imul(high, MULTIPLIER_LOW) + Math.imul(low, MULTIPLIER_HIGH) + carry) & (HALF - 1);
    this.low = (product - carry * HALF) | 0;
  }

  private add(high: number, low: number): void {
    this.high = ((this.high + high + Math.floor((this.low + low) / HALF)) % HALF) | 0;
    this.low = ((this.low + low) % HALF) | 0;
  }

  /** The state over 2^48. A single is rounded digit by digit, as in the reference. */
  private value(): number {
    const { high, low } = this;
    if (!SINGLE) return (high + low / HALF) / HALF;
    return Math.fround((high >> 12) + Math.fround((high % BASE) + low / HALF) / BASE) / BASE;
  }
}

/** Runs `draw` on the stream of a seed, and advances the seed. */
export function withStream<Result>(seed: Int32Array, draw: (stream: Stream) => Result): Result {
  const stream = new Stream(seed);
  const result = draw(stream);
  stream.storeSeed(seed);
  return result;
}
