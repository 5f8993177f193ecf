import { Real } from './shared/build';
import { ELEMENT_BYTES, LANES, SINGLY, WHOLE, WIDTH, bytes, get, pair, put } from './shared/lanes';

/** Rows per pass when a side is strided: few enough that their cache lines last until the next column. */
const BAND: i32 = 16;

function copyRun(n: i32, from: i32, fromStep: i32, to: i32, toStep: i32, flip: v128): void {
  if (fromStep === ELEMENT_BYTES && toStep === ELEMENT_BYTES) {
    for (; n >= LANES; n -= LANES, from += 16, to += 16) put(to, v128.xor(get(from, WHOLE), flip), WHOLE);
  }
  for (; n > 0; n--, from += fromStep, to += toStep) put(to, v128.xor(get(from, SINGLY), flip), SINGLY);
}

/** Rows that a transposition takes at a time: a cache line of each column. */
const LINE: i32 = 4 * LANES;

function flipped(from: i32, flip: v128): v128 {
  return v128.xor(get(from, WHOLE), flip);
}

/** Transposes the LANES x LANES block at `from`. */
function transposeBlock(from: i32, ld: i32, to: i32, ldTo: i32, flip: v128): void {
  const first = flipped(from, flip);
  if (LANES === 1) return put(to, first, WHOLE);
  const second = flipped(from + ld, flip);
  if (LANES === 2) return putHalves(to, ldTo, first, second);
  const third = flipped(from + 2 * ld, flip),
    fourth = flipped(from + 3 * ld, flip);
  putHalves(to, ldTo, v128.shuffle<f32>(first, second, 0, 4, 1, 5), v128.shuffle<f32>(third, fourth, 0, 4, 1, 5));
  to += 2 * ldTo;
  putHalves(to, ldTo, v128.shuffle<f32>(first, second, 2, 6, 3, 7), v128.shuffle<f32>(third, fourth, 2, 6, 3, 7));
}

function putHalves(to: i32, ldTo: i32, x: v128, y: v128): void {
  put(to, v128.shuffle<f64>(x, y, 0, 2), WHOLE);
  put(to + ldTo, v128.shuffle<f64>(x, y, 1, 3), WHOLE);
}

/** From contiguous columns to contiguous rows. */
function transpose(rows: i32, cols: i32, a: i32, lda: i32, b: i32, ldb: i32, flip: v128): void {
  for (; rows > 0; rows -= LINE, a += 64, b += LINE * ldb) {
    let j = 0;
    for (; rows >= LINE && j + LANES <= cols; j += LANES) {
      const from = a + j * lda,
        to = b + j * ELEMENT_BYTES;
      transposeBlock(from, lda, to, ldb, flip);
      transposeBlock(from + 16, lda, to + LANES * ldb, ldb, flip);
      transposeBlock(from + 32, lda, to + 2 * LANES * ldb, ldb, flip);
      transposeBlock(from + 48, lda, to + 3 * LANES * ldb, ldb, flip);
    }
    for (let i = 0; j < cols && i < min(rows, LINE); i++) {
      copyRun(cols - j, a + i * ELEMENT_BYTES + j * lda, lda, b + i * ldb + j * ELEMENT_BYTES, ELEMENT_BYTES, flip);
    }
  }
}

export function copy(
  rows: i32,
  cols: i32,
  aAt: i32,
  aRow: i32,
  aCol: i32,
  sign: f64,
  bAt: i32,
  bRow: i32,
  bCol: i32,
): void {
  const flip = pair(0, 0 * sign);
  if (min(rows, cols) >= LINE && aRow !== bRow) {
    if (aRow === WIDTH && bCol === WIDTH)
      return transpose(rows, cols, bytes(aAt), bytes(aCol), bytes(bAt), bytes(bRow), flip);
    if (aCol === WIDTH && bRow === WIDTH)
      return transpose(cols, rows, bytes(aAt), bytes(aRow), bytes(bAt), bytes(bCol), flip);
  }
  const band = bytes(aRow) === ELEMENT_BYTES && aRow === bRow ? rows : BAND;
  for (let i = 0; i < rows; i += band) {
    const n = min(band, rows - i);
    for (let j = 0; j < cols; j++) {
      inline.always(
        copyRun(n, bytes(aAt + i * aRow + j * aCol), bytes(aRow), bytes(bAt + i * bRow + j * bCol), bytes(bRow), flip),
      );
    }
  }
}

// prettier-ignore
export function copyBand(
  start: i32, end: i32, rows: i32, below: i32, above: i32,
  aAt: i32, aRow: i32, aCol: i32, aGrowth: i32, sign: f64, bAt: i32, bRow: i32, bCol: i32, bGrowth: i32,
): void {
  const flip = pair(0, 0 * sign);
  for (let j = start; j < end; aAt += aCol + ++j * aGrowth, bAt += bCol + j * bGrowth) {
    const first = max(0, j - above);
    inline.always(copyRun(min(rows, j + below + 1) - first, bytes(aAt + first * aRow), bytes(aRow), bytes(bAt + first * bRow), bytes(bRow), flip));
  }
}

// prettier-ignore
export function fillDiagonals(rows: i32, cols: i32, below: i32, above: i32, re: f64, im: f64, aAt: i32, aRow: i32, aCol: i32): void {
  const value = pair(re, im), step = bytes(aRow);
  for (let j = 0; j < cols; j++) {
    const first = max(0, j - above);
    let a = bytes(aAt + first * aRow + j * aCol), n = min(rows, j + below + 1) - first;
    if (step === ELEMENT_BYTES) for (; n >= LANES; n -= LANES, a += 16) put(a, value, WHOLE);
    for (; n > 0; n--, a += step) put(a, value, SINGLY);
  }
}

/** Sets the words of so many reals, in whole vectors: the heap hands out multiples of 16 bytes. */
export function fillWords(reals: i32, word: i32, at: i32): void {
  for (let to = bytes(at); reals > 0; reals -= LANES * WIDTH, to += 16) put(to, i32x4.splat(word), WHOLE);
}

/** A bit for each word of a vector that is `word` and lies in a NaN. */
function marks(v: v128, word: i32): i32 {
  return i32x4.bitmask(v128.and(i32x4.eq(v, i32x4.splat(word)), v128.ne<Real>(v, v)));
}

/** How many of n elements, from the first on, do or do not start with such a word. */
export function lengthOfRun(n: i32, at: i32, word: i32, isMarked: bool): i32 {
  const firstWords = LANES === 4 ? 15 : LANES === 2 ? 5 : 1,
    wanted = isMarked ? firstWords : 0;
  let i = 0,
    x = bytes(at);
  for (; i + LANES <= n && (marks(get(x, WHOLE), word) & firstWords) === wanted; x += 16) i += LANES;
  if (LANES > 1) for (; i < n && ((marks(get(x, SINGLY), word) ^ wanted) & 1) === 0; x += ELEMENT_BYTES) i++;
  return i;
}
