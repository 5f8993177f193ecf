/** What hardware keeps in a ROM. Each is its exact value rounded to nearest; only making them takes division. */

export interface CordicConstants {
  pi: bigint;
  /** atan(2^-i) for each step. */
  angles: bigint[];
  /** The product of 1 / sqrt(1 + 4^-i) over the steps, which undoes their growth. */
  shrink: bigint;
}

/** Enough bits for the errors of the series never to reach the rounding. */
const SPARE = 64n;

/** atan(1 / x) times `one`, for x >= 2. */
function arctangentOfInverse(x: bigint, one: bigint): bigint {
  let sum = 0n;
  for (let power = one / x, k = 1n; power !== 0n; power /= -x * x, k += 2n) sum += power / k;
  return sum;
}

function squareRoot(x: bigint, above: bigint): bigint {
  for (let next; (next = (above + x / above) >> 1n) < above;) above = next;
  return above;
}

export function cordicConstants(steps: number, fractionLength: number): CordicConstants {
  const one = 1n << (BigInt(fractionLength) + SPARE);
  const round = (x: bigint): bigint => (x + (1n << (SPARE - 1n))) >> SPARE;
  const eighthTurn = arctangentOfInverse(2n, one) + arctangentOfInverse(3n, one);
  let squaredGrowth = one;
  const angles = Array.from({ length: steps }, (_, i) => {
    squaredGrowth += squaredGrowth >> BigInt(2 * i);
    return round(i === 0 ? eighthTurn : arctangentOfInverse(1n << BigInt(i), one));
  });
  return { pi: round(4n * eighthTurn), angles, shrink: round(squareRoot((one * one * one) / squaredGrowth, one)) };
}
