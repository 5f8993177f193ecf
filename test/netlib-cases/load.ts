/** Reads recorded cases; README.md has the format. */
import { readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';

export function loadCases(suite, precision) {
  const archive = brotliDecompressSync(readFileSync(new URL(`data/${suite}-${precision.prefix}.br`, import.meta.url)));
  const endOfIndex = archive.indexOf('\n');
  const planes = archive.subarray(endOfIndex + 1);

  const size = precision.Array.BYTES_PER_ELEMENT;
  const numbers = new precision.Array(planes.length / size);
  const bytes = new Uint8Array(numbers.buffer);
  for (let i = 0; i < bytes.length; i++) bytes[i] = planes[(i % size) * numbers.length + Math.floor(i / size)];

  return JSON.parse(archive.toString('utf8', 0, endOfIndex), (_, value) =>
    value?.$ ? numbers.slice(value.$[0], value.$[0] + value.$[1]) : value,
  );
}
