// What staging does on the heap, beside the copies of whole runs that the engine makes. Every bit is kept.
import { ELEMENT_BYTES, LANES, SINGLY, WHOLE, WIDTH, bytes, get, getRe, put } from './shared/lanes';

/** Sets whole vectors: the heap hands out multiples of 16 bytes. */
export function fillWords(at: i32, reals: i32, word: i32): void {
  const words = i32x4.splat(word);
  for (let to = bytes(at), left = bytes(reals) >>> 0; left !== 0; to += 16, left -= min<u32>(left, 16))
    put(to, words, WHOLE);
}

/** Copies a band with contiguous columns, laid out as in band.ts. Unless `mark` is 0, elements that hold it stay behind. */
// prettier-ignore
export function copyBand(
  rows: i32, cols: i32, below: i32, above: i32, fromTop: i32, fromStep: i32, fromGrowth: i32,
  toTop: i32, toStep: i32, toGrowth: i32, mark: i32,
): void {
  for (let j = 0; j < cols; j++, fromTop += fromStep + fromGrowth * j, toTop += toStep + toGrowth * j) {
    const first = max(0, j - above);
    let n = j + 1 + min(below, rows - 1 - j) - first, from = bytes(fromTop + first * WIDTH), to = bytes(toTop + first * WIDTH);
    if (mark === 0) for (; n >= LANES; n -= LANES, from += 16, to += 16) put(to, get(from, WHOLE), WHOLE);
    for (; n > 0; n--, from += ELEMENT_BYTES, to += ELEMENT_BYTES) {
      if (mark === 0 || !isMarked(from, mark)) put(to, get(from, SINGLY), SINGLY);
    }
  }
}

function isMarked(at: i32, mark: i32): bool {
  return load<i32>(at) === mark && isNaN(getRe(at));
}
