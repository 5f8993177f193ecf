// Many sweeps of real rotations, applied to one strip of rows after another. A strip is packed, so that it stays in
// cache for all the sweeps, and the column that a sweep carries along stays in registers.
import { COMPLEX, Real } from './shared/build';
import { REAL_BYTES, bytes, mul, mulAdd, negMulAdd } from './shared/lanes';

const STRIP: i32 = 64;

/** `sweeps` is the address of three integers a sweep: its first column, its step and its number of rotations. */
export function applySweeps(
  rows: i32,
  first: i32,
  last: i32,
  aAt: i32,
  aCol: i32,
  sweeps: i32,
  count: i32,
  rotationsAt: i32,
  stripsAt: i32,
  thread: i32,
): void {
  if (COMPLEX) return;
  const cols = last - first + 1,
    ld = bytes(aCol),
    strip = bytes(stripsAt) + thread * cols * STRIP;
  let a = bytes(aAt + first * aCol);
  for (let rest = bytes(rows); rest > 0; rest -= STRIP, a += STRIP) {
    if (rest < STRIP) memory.fill(strip, 0, cols * STRIP);
    moveStrip(cols, rest, a, ld, strip, STRIP);
    let rotations = bytes(rotationsAt);
    for (let k = 0, at = sweeps; k < count; k++, at += 12) {
      const length = load<i32>(at, 8);
      sweep(length, strip + (load<i32>(at) - first) * STRIP, load<i32>(at, 4) * STRIP, rotations);
      rotations += 2 * REAL_BYTES * length;
    }
    moveStrip(cols, rest, strip, STRIP, a, ld);
  }
}

function moveStrip(cols: i32, height: i32, from: i32, fromStep: i32, to: i32, toStep: i32): void {
  for (; cols > 0; cols--, from += fromStep, to += toStep) {
    if (height >= STRIP) {
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
      v128.store(to, v128.load(from, 32), 32);
      v128.store(to, v128.load(from, 48), 48);
    } else {
      for (let i: i32 = 0; i < height; i += REAL_BYTES) store<Real>(to + i, load<Real>(from + i));
    }
  }
}

// prettier-ignore
function sweep(length: i32, x: i32, step: i32, rotation: i32): void {
  let x0 = v128.load(x), x1 = v128.load(x, 16), x2 = v128.load(x, 32), x3 = v128.load(x, 48);
  for (; length > 0; length--, rotation += 2 * REAL_BYTES) {
    const c = v128.load_splat<Real>(rotation), s = v128.load_splat<Real>(rotation, REAL_BYTES), next = x + step;
    let y = v128.load(next);
    v128.store(x, mulAdd(s, y, mul(c, x0))); x0 = negMulAdd(s, x0, mul(c, y));
    y = v128.load(next, 16);
    v128.store(x, mulAdd(s, y, mul(c, x1)), 16); x1 = negMulAdd(s, x1, mul(c, y));
    y = v128.load(next, 32);
    v128.store(x, mulAdd(s, y, mul(c, x2)), 32); x2 = negMulAdd(s, x2, mul(c, y));
    y = v128.load(next, 48);
    v128.store(x, mulAdd(s, y, mul(c, x3)), 48); x3 = negMulAdd(s, x3, mul(c, y));
    x = next;
  }
  v128.store(x, x0); v128.store(x, x1, 16); v128.store(x, x2, 32); v128.store(x, x3, 48);
}
