import { ELEMENT_BYTES, LANES, SINGLY, WHOLE, bytes, get, pair, put } from './shared/lanes';

/** Rows per pass when a side is strided: few enough that their cache lines last until the next column. */
const BAND: i32 = 16;

function copyRun(n: i32, from: i32, fromStep: i32, to: i32, toStep: i32, flip: v128): void {
  if (fromStep === ELEMENT_BYTES && toStep === ELEMENT_BYTES) {
    for (; n >= LANES; n -= LANES, from += 16, to += 16) put(to, v128.xor(get(from, WHOLE), flip), WHOLE);
  }
  for (; n > 0; n--, from += fromStep, to += toStep) put(to, v128.xor(get(from, SINGLY), flip), SINGLY);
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
  const band = bytes(aRow) === ELEMENT_BYTES && aRow === bRow ? rows : BAND;
  for (let i = 0; i < rows; i += band) {
    const n = min(band, rows - i);
    for (let j = 0; j < cols; j++) {
      copyRun(n, bytes(aAt + i * aRow + j * aCol), bytes(aRow), bytes(bAt + i * bRow + j * bCol), bytes(bRow), flip);
    }
  }
}

export function fill(rows: i32, cols: i32, re: f64, im: f64, aAt: i32, aRow: i32, aCol: i32): void {
  const value = pair(re, im),
    step = bytes(aRow);
  for (let j = 0; j < cols; j++) {
    let a = bytes(aAt + j * aCol),
      n = rows;
    if (step === ELEMENT_BYTES) for (; n >= LANES; n -= LANES, a += 16) put(a, value, WHOLE);
    for (; n > 0; n--, a += step) put(a, value, SINGLY);
  }
}
