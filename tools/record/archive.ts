/** Packs cases in the format that test/netlib-cases/README.md describes. */
import { brotliCompressSync } from 'node:zlib';
import type { Precision, Reals } from './reference';

/** Groups the first bytes of all numbers, then the second, and so on: signs and exponents compress, the rest cannot. */
function bytePlanes(numbers: Reals): Uint8Array {
  const bytes = new Uint8Array(numbers.buffer);
  const planes = new Uint8Array(bytes.length);
  const size = numbers.BYTES_PER_ELEMENT;
  bytes.forEach((byte, i) => (planes[(i % size) * numbers.length + Math.floor(i / size)] = byte));
  return planes;
}

export function pack(precision: Precision, cases: object[]): Buffer {
  const offsets = new Map<Reals, number>();
  let count = 0;
  const index = JSON.stringify(cases, (key, value: unknown) => {
    if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
    if (!(value instanceof Float32Array || value instanceof Float64Array)) return value;
    if (!offsets.has(value)) {
      offsets.set(value, count);
      count += value.length;
    }
    return { $: [offsets.get(value), value.length] };
  });

  const numbers = precision.reals(count);
  for (const [array, offset] of offsets) numbers.set(array, offset);
  return brotliCompressSync(Buffer.concat([Buffer.from(`${index}\n`), bytePlanes(numbers)]));
}
