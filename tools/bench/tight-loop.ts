/** Cases that call BLAS of level 1 or 2 in a tight loop, as ported code does, against stdlib. */
import { random, type Prefix } from './data';
import { routineCase, type RoutineCase } from './routine-case';
import { OURS, type Case, type Target } from './suite';

export const LENGTHS = [8, 100, 1000];
export const NEAR_STDLIB: Target = { within: 1.3, peer: 'stdlib', plus: 30e-9 };

/** A call must cost what its operands cost, however large the buffer that they are part of. */
export const LARGE_BUFFER = 2 ** 25;

/** `elements` is how many one call visits. The arguments must stay bounded over many calls. */
export function tightLoop(elements: number, spec: RoutineCase): Case {
  return routineCase({
    ...spec,
    size: spec.buffer ? `${spec.size}, in a buffer of ${spec.buffer}` : spec.size,
    // Odd, so that swaps and changes of sign do not cancel out.
    calls: Math.floor(4e5 / (elements + 12)) | 1,
    // A short native call would time only the foreign-function interface.
    columns: [OURS, 'stdlib'],
    target: NEAR_STDLIB,
  });
}

/** Sums of every 101st number: comparing a million one by one would take longer than the timing. */
export function folded(values: ArrayLike<number>): number[] {
  const sums = new Float64Array(101);
  for (let i = 0; i < values.length; i++) sums[i % sums.length] += values[i];
  return [...sums];
}

/** A real matrix whose powers stay bounded. */
export function nearIdentity(prefix: Prefix, n: number): Float32Array | Float64Array {
  return random(prefix, n * n, 3).map((value, i) => (i % (n + 1) === 0 ? 1 : 1e-4 * value));
}
