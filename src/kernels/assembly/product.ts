// The matrix product, after Goto and van de Geijn: a block of A is packed into panels two vectors high, and each panel
// meets four columns of B in a tile of C that stays in registers. B is read where it lies.
//
// Complex products use the same real tile (Van Zee's 1m method): an interleaved column of B is a real column of twice
// the length, and packing follows each column of A by i times that column.
import { COMPLEX, FMA, Real } from './shared/build';
import {
  ELEMENT_BYTES,
  LANES,
  REAL_BYTES,
  SINGLY,
  WHOLE,
  add,
  bytes,
  crossed,
  crosswise,
  get,
  mul,
  mulAdd,
  pair,
  put,
  straight,
  times,
  zero,
} from './shared/lanes';
import { wideTile } from './shared/wide-tile';

const PANEL_ROWS: i32 = 2 * LANES;
/** The bytes that one column of A takes in a panel. */
const PANEL_STEP: i32 = COMPLEX ? 64 : 32;

function emit(to: i32, value: v128, timesI: v128, whole: bool): void {
  put(to, value, whole);
  if (COMPLEX) put(to + 32, mul(timesI, crossed(value)), whole);
}

/** C = alpha A B, or C += alpha A B, for one block of A. Each thread has `room` reals: 416 bytes, and the packed block. */
export function multiplyBlock(
  rows: i32,
  cols: i32,
  depth: i32,
  re: f64,
  im: f64,
  aAt: i32,
  aRow: i32,
  aCol: i32,
  aSign: f64,
  bAt: i32,
  bCol: i32,
  bSign: f64,
  cAt: i32,
  cCol: i32,
  accumulate: bool,
  wide: bool,
  scratchAt: i32,
  room: i32,
  thread: i32,
): void {
  const spareAt = scratchAt + thread * room,
    packedAt = (spareAt + 416 / REAL_BYTES) & (-32 / REAL_BYTES);
  pack(rows, depth, re, im, aAt, aRow, aCol, aSign, bSign, packedAt);
  multiply(rows, cols, depth, packedAt, bAt, bCol, cAt, cCol, accumulate, wide, spareAt);
}

/** Packs alpha A. bSign = -1 prepares it to multiply conj(B). */
function pack(
  rows: i32,
  depth: i32,
  re: f64,
  im: f64,
  aAt: i32,
  aRow: i32,
  aCol: i32,
  aSign: f64,
  bSign: f64,
  packedAt: i32,
): void {
  const s = straight(re, aSign),
    c = crosswise(im, aSign),
    timesI = pair(-bSign, bSign);
  const rowStep = bytes(aRow),
    colStep = bytes(aCol);
  let a = bytes(aAt),
    to = bytes(packedAt);
  for (; rows > 0; rows -= PANEL_ROWS, a += PANEL_ROWS * rowStep, to += depth * PANEL_STEP) {
    if (rows < PANEL_ROWS) packLastPanel(rows, depth, s, c, timesI, a, rowStep, colStep, to);
    else packPanel(depth, s, c, timesI, a, rowStep, colStep, to);
  }
}

function gather(a: i32, step: i32): v128 {
  if (LANES === 1) return get(a, WHOLE);
  if (LANES === 2) return v128.load64_lane(a + step, v128.load64_zero(a), 1);
  const low = v128.load32_lane(a + step, v128.load32_zero(a), 1);
  return v128.load32_lane(a + 3 * step, v128.load32_lane(a + 2 * step, low, 2), 3);
}

function packPanel(depth: i32, s: v128, c: v128, timesI: v128, a: i32, rowStep: i32, colStep: i32, to: i32): void {
  if (rowStep === ELEMENT_BYTES) {
    for (; depth > 0; depth--, a += colStep, to += PANEL_STEP) {
      emit(to, times(s, c, get(a, WHOLE)), timesI, WHOLE);
      emit(to + 16, times(s, c, get(a + 16, WHOLE)), timesI, WHOLE);
    }
  }
  for (; depth > 0; depth--, a += colStep, to += PANEL_STEP) {
    emit(to, times(s, c, gather(a, rowStep)), timesI, WHOLE);
    emit(to + 16, times(s, c, gather(a + LANES * rowStep, rowStep)), timesI, WHOLE);
  }
}

function packLastPanel(
  rows: i32,
  depth: i32,
  s: v128,
  c: v128,
  timesI: v128,
  a: i32,
  rowStep: i32,
  colStep: i32,
  to: i32,
): void {
  for (; depth > 0; depth--, a += colStep, to += PANEL_STEP) {
    emit(to, zero(), timesI, WHOLE);
    emit(to + 16, zero(), timesI, WHOLE);
    for (let i = 0; i < rows; i++)
      emit(to + i * ELEMENT_BYTES, times(s, c, get(a + i * rowStep, SINGLY)), timesI, SINGLY);
  }
}

/** C = packed B, or C += packed B. `spareAt` is room for one tile, 128 bytes, and for 256 bytes of zeros. */
function multiply(
  rows: i32,
  cols: i32,
  depth: i32,
  packedAt: i32,
  bAt: i32,
  bCol: i32,
  cAt: i32,
  cCol: i32,
  accumulate: bool,
  wide: bool,
  spareAt: i32,
): void {
  const ldb = bytes(bCol),
    ldc = bytes(cCol),
    spare = bytes(spareAt),
    zeros = spare + 128,
    steps = COMPLEX ? 2 * depth : depth,
    panel = depth * PANEL_STEP;
  for (let i = 0; FMA && wide && i < 256; i += 16) put(zeros + i, zero(), WHOLE);
  for (let j = 0; j < cols; j += 4) {
    const width = min(4, cols - j),
      b = bytes(bAt) + j * ldb;
    // Past the edge, the first column stands in for the missing ones.
    const to1 = width > 1 ? ldb : 0,
      to2 = width > 2 ? 2 * ldb : 0,
      to3 = width > 3 ? 3 * ldb : 0;
    let a = bytes(packedAt),
      c = bytes(cAt) + j * ldc,
      i = 0;
    for (; FMA && wide && width === 4 && rows - i >= 2 * PANEL_ROWS; i += 2 * PANEL_ROWS, a += 2 * panel, c += 64) {
      wideTile(steps, a, a + panel, b, ldb, zeros, accumulate ? c : zeros, accumulate ? ldc : 0, c, ldc);
    }
    for (; i < rows; i += PANEL_ROWS, a += panel, c += 32) {
      if (width === 4 && rows - i >= PANEL_ROWS) {
        tile(steps, a, b, b + to1, b + to2, b + to3, c, ldc, accumulate);
      } else {
        tile(steps, a, b, b + to1, b + to2, b + to3, spare, 32, false);
        storeEdge(min(PANEL_ROWS, rows - i), width, spare, c, ldc, accumulate);
      }
    }
  }
}

function deposit(c: i32, value: v128, accumulate: bool, whole: bool): void {
  put(c, accumulate ? add(get(c, whole), value) : value, whole);
}

function storeEdge(rows: i32, cols: i32, from: i32, c: i32, ldc: i32, accumulate: bool): void {
  for (; cols > 0; cols--, from += 32, c += ldc) {
    for (let i: i32 = 0; i < rows * ELEMENT_BYTES; i += ELEMENT_BYTES)
      deposit(c + i, get(from + i, SINGLY), accumulate, SINGLY);
  }
}

// Unrolled four times, so that the pointers advance once per four steps. The exits between the steps also keep the
// engine from moving all the loads to the top, which would spill the sums. Offsets are immediates: the
// optimizer does not fold them into a splat, and computing them costs a sixth of the speed.
// prettier-ignore
function tile(steps: i32, a: i32, b0: i32, b1: i32, b2: i32, b3: i32, c: i32, ldc: i32, accumulate: bool): void {
  let upper0 = zero(), upper1 = zero(), upper2 = zero(), upper3 = zero();
  let lower0 = zero(), lower1 = zero(), lower2 = zero(), lower3 = zero();
  let upper: v128, lower: v128, b: v128;
  for (; ; steps -= 4, a += 128, b0 += 4 * REAL_BYTES, b1 += 4 * REAL_BYTES, b2 += 4 * REAL_BYTES, b3 += 4 * REAL_BYTES) {
    upper = v128.load(a); lower = v128.load(a, 16);
    b = v128.load_splat<Real>(b0); upper0 = mulAdd(upper, b, upper0); lower0 = mulAdd(lower, b, lower0);
    b = v128.load_splat<Real>(b1); upper1 = mulAdd(upper, b, upper1); lower1 = mulAdd(lower, b, lower1);
    b = v128.load_splat<Real>(b2); upper2 = mulAdd(upper, b, upper2); lower2 = mulAdd(lower, b, lower2);
    b = v128.load_splat<Real>(b3); upper3 = mulAdd(upper, b, upper3); lower3 = mulAdd(lower, b, lower3);
    if (steps === 1) break;
    upper = v128.load(a, 32); lower = v128.load(a, 48);
    b = v128.load_splat<Real>(b0, REAL_BYTES); upper0 = mulAdd(upper, b, upper0); lower0 = mulAdd(lower, b, lower0);
    b = v128.load_splat<Real>(b1, REAL_BYTES); upper1 = mulAdd(upper, b, upper1); lower1 = mulAdd(lower, b, lower1);
    b = v128.load_splat<Real>(b2, REAL_BYTES); upper2 = mulAdd(upper, b, upper2); lower2 = mulAdd(lower, b, lower2);
    b = v128.load_splat<Real>(b3, REAL_BYTES); upper3 = mulAdd(upper, b, upper3); lower3 = mulAdd(lower, b, lower3);
    if (steps === 2) break;
    upper = v128.load(a, 64); lower = v128.load(a, 80);
    b = v128.load_splat<Real>(b0, 2 * REAL_BYTES); upper0 = mulAdd(upper, b, upper0); lower0 = mulAdd(lower, b, lower0);
    b = v128.load_splat<Real>(b1, 2 * REAL_BYTES); upper1 = mulAdd(upper, b, upper1); lower1 = mulAdd(lower, b, lower1);
    b = v128.load_splat<Real>(b2, 2 * REAL_BYTES); upper2 = mulAdd(upper, b, upper2); lower2 = mulAdd(lower, b, lower2);
    b = v128.load_splat<Real>(b3, 2 * REAL_BYTES); upper3 = mulAdd(upper, b, upper3); lower3 = mulAdd(lower, b, lower3);
    if (steps === 3) break;
    upper = v128.load(a, 96); lower = v128.load(a, 112);
    b = v128.load_splat<Real>(b0, 3 * REAL_BYTES); upper0 = mulAdd(upper, b, upper0); lower0 = mulAdd(lower, b, lower0);
    b = v128.load_splat<Real>(b1, 3 * REAL_BYTES); upper1 = mulAdd(upper, b, upper1); lower1 = mulAdd(lower, b, lower1);
    b = v128.load_splat<Real>(b2, 3 * REAL_BYTES); upper2 = mulAdd(upper, b, upper2); lower2 = mulAdd(lower, b, lower2);
    b = v128.load_splat<Real>(b3, 3 * REAL_BYTES); upper3 = mulAdd(upper, b, upper3); lower3 = mulAdd(lower, b, lower3);
    if (steps === 4) break;
  }
  depositColumn(c, upper0, lower0, accumulate);
  depositColumn(c + ldc, upper1, lower1, accumulate);
  depositColumn(c + 2 * ldc, upper2, lower2, accumulate);
  depositColumn(c + 3 * ldc, upper3, lower3, accumulate);
}

function depositColumn(c: i32, upper: v128, lower: v128, accumulate: bool): void {
  deposit(c, upper, accumulate, WHOLE);
  deposit(c + 16, lower, accumulate, WHOLE);
}
