/**
 * Which eigenvalues of each block a range selects, and their values. Both follow from Sturm counts alone, so a value has
 * the same bits in every range, and lies in (vl, vu] exactly if it does as it is returned.
 */
import { powerOfTwo, timesPowerOfTwo } from '../../../core/floats';
import { SINGLE, ULP, rounded } from '../../../core/precision';
import { mark, release, scratchIntegers } from '../../../core/real-scratch';
import { bisect, crossing } from '../../../kernels/bisection';
import { countUpTo, tridiagonalCounter } from '../../../kernels/sturm';
import type { Selection } from '../../svd/method/selected/selection';
import { qrIteration } from './qr-iteration';
import {
  type Block,
  CEILING,
  type Tridiagonal,
  cloneTridiagonal,
  splitIntoBlocks,
  factorsOfPower,
} from './tridiagonal';

export type { Selection };

/** A block's eigenvalues at the positions from `start` to `end`, counted from its least. */
export interface Share {
  block: Block;
  start: number;
  end: number;
}

/** The shares of all blocks of 2^exponent T, which is scaled in place. It takes no scratch. */
export function shareOut(t: Tridiagonal, { range, vl, vu, il, iu }: Selection, exponent: number): Share[] {
  const blocks = splitIntoBlocks(t);
  const [starts, ends] =
    range === 'V'
      ? [vl, vu].map((bound) => blocks.map((block) => returnedUpTo(block, bound, exponent)))
      : (range === 'I' ? [il - 1, iu] : [0, t.d.length]).map((count) => amongLeast(blocks, count, t.d.length));
  return blocks.map((block, k) => ({ block, start: starts[k], end: ends[k] }));
}

export function countOf(shares: Share[]): number {
  return shares.reduce((sum, { start, end }) => sum + end - start, 0);
}

function returnedUpTo({ d, e, undo }: Block, bound: number, exponent: number): number {
  const [first, second] = factorsOfPower(undo + exponent);
  const [last] = crossing((x) => rounded(x * first * second), bound, CEILING);
  return bound === -Infinity ? 0 : countUpTo(d, e, last);
}

/** How many of the `count` least of all n eigenvalues each block has. Of equal ones, earlier blocks have the first. */
function amongLeast(blocks: Block[], count: number, n: number): number[] {
  if (count === 0 || count >= n || blocks.length === 1) return blocks.map(({ d }) => Math.min(count, d.length));
  // In units of CEILING = 2^3, no eigenvalue overflows.
  const upTo = ({ d, e, undo }: Block, x: number): number => countUpTo(d, e, timesPowerOfTwo(x, 3 - undo));
  const total = (x: number): number => blocks.reduce((sum, block) => sum + upTo(block, x), 0);
  const [lower, upper] = crossing(total, count, Number.MAX_VALUE);
  let missing = count - total(lower);
  return blocks.map((block) => {
    const sure = upTo(block, lower);
    const tied = Math.min(missing, upTo(block, upper) - sure);
    missing -= tied;
    return sure + tied;
  });
}

export function positionsOf({ start, end }: Share): Int32Array {
  const positions = scratchIntegers(end - start);
  for (let j = start; j < end; j++) positions[j - start] = j;
  return positions;
}

/** The modulus from which a value, times 2^k, is returned as a normal single, and so needs no more bits than that. */
export function returnedAsSingle(k: number): number {
  return SINGLE ? powerOfTwo(Math.max(-120, -120 - k)) : Infinity;
}

/** A block's eigenvalues at the given positions, at its own scale. `bisect` explains `roundedFrom`. */
export function findValues(block: Block, positions: Int32Array, values: Float64Array, roundedFrom = Infinity): void {
  const { d, e } = block;
  if (d.length === 1) return void values.fill(d[0]);
  const start = mark();
  // Where most are wanted, the QR iteration finds their leading digits faster.
  const estimates = 2 * values.length > d.length ? cloneTridiagonal(block) : null;
  if (estimates && qrIteration(estimates, null) === 0) refineValues(block, positions, estimates.d, values, roundedFrom);
  else bisect(tridiagonalCounter(d, e), positions, values.fill(0), CEILING, roundedFrom);
  release(start);
}

/** The same, from estimates of all its eigenvalues. */
export function refineValues(
  { d, e }: Block,
  positions: Int32Array,
  estimates: Float64Array,
  values: Float64Array,
  roundedFrom = Infinity,
): void {
  for (let j = 0; j < values.length; j++) values[j] = estimates[positions[j]];
  bisect(tridiagonalCounter(d, e), positions, values, 4 * ULP, roundedFrom);
}
