/** Arrays for a routine's arguments. Lengths count elements, so a complex element counts once. */

export type Prefix = 's' | 'd' | 'c' | 'z';

export function zeros(prefix: Prefix, length: number): Float32Array | Float64Array {
  const Storage = prefix === 's' || prefix === 'c' ? Float32Array : Float64Array;
  return new Storage(prefix === 'c' || prefix === 'z' ? 2 * length : length);
}

/** Uniform in [-1, 1), and the same in every run. */
export function random(prefix: Prefix, length: number, seed: number): Float32Array | Float64Array {
  let state = seed;
  return zeros(prefix, length).map(() => (state = (Math.imul(state, 1664525) + 1013904223) | 0) / 2 ** 31);
}
