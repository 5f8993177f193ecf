/** Real vectors to and from the doubles in which scalar algorithms work in every precision. */
import { scratchDoubles } from '../core/real-scratch';
import type { RealVector } from '../core/views';

/** A copy in scratch. */
export function readValues(from: RealVector): Float64Array {
  const values = scratchDoubles(from.length);
  for (let i = 0; i < from.length; i++) values[i] = from.get(i);
  return values;
}

export function writeValues(values: Float64Array, to: RealVector): void {
  for (let i = 0; i < values.length; i++) to.set(i, values[i]);
}
