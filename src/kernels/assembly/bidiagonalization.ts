// Householder's reduction to bidiagonal form, one reflector at a time, on contiguous columns.
import { COMPLEX, Real } from './shared/build';
import { set } from './shared/elements';
import {
  ELEMENT_BYTES,
  LANES,
  REAL_BYTES,
  SINGLY,
  WHOLE,
  WIDTH,
  add,
  addTimes,
  bytes,
  crosswise,
  get,
  getIm,
  getRe,
  mul,
  put,
  straight,
  times,
  zero,
} from './shared/lanes';
import { make, multiply, reflectColumns } from './householder';

function partRe(at: i32): v128 {
  return v128.load_splat<Real>(at);
}

function partIm(at: i32, sign: v128): v128 {
  return COMPLEX ? mul(v128.load_splat<Real>(at, REAL_BYTES), sign) : sign;
}

// C = C (I - tau conj(v) v^T), where v is 1 and then n elements of a row of the same matrix. Rows go four vectors at a
// time, and their sums stay in registers. Again the last stands in for missing ones.
// prettier-ignore
function reflectRows(count: i32, n: i32, re: f64, im: f64, v: i32, c: i32, ld: i32, whole: bool): void {
  const step = whole ? 16 : ELEMENT_BYTES, conjugated = crosswise(-1, 1), plain = crosswise(1, 1);
  const tauRe = straight(-re, 1), tauIm = crosswise(-im, 1);
  for (; count > 0; count -= 4, c += 4 * step) {
    const to1 = count > 1 ? step : 0, to2 = count > 2 ? 2 * step : to1, to3 = count > 3 ? 3 * step : to2;
    let s0 = zero(), s1 = zero(), s2 = zero(), s3 = zero();
    for (let j = 0, x = v + ld, at = c + ld; j < n; j++, x += ld, at += ld) {
      const w = partRe(x), z = partIm(x, conjugated);
      s0 = addTimes(s0, w, z, get(at, whole)); s1 = addTimes(s1, w, z, get(at + to1, whole));
      s2 = addTimes(s2, w, z, get(at + to2, whole)); s3 = addTimes(s3, w, z, get(at + to3, whole));
    }
    const h0 = get(c, whole), h1 = get(c + to1, whole), h2 = get(c + to2, whole), h3 = get(c + to3, whole);
    s0 = times(tauRe, tauIm, add(h0, s0)); s1 = times(tauRe, tauIm, add(h1, s1));
    s2 = times(tauRe, tauIm, add(h2, s2)); s3 = times(tauRe, tauIm, add(h3, s3));
    put(c, add(h0, s0), whole); put(c + to1, add(h1, s1), whole); put(c + to2, add(h2, s2), whole); put(c + to3, add(h3, s3), whole);
    for (let j = 0, x = v + ld, at = c + ld; j < n; j++, x += ld, at += ld) {
      const w = partRe(x), z = partIm(x, plain);
      const x0 = get(at, whole), x1 = get(at + to1, whole), x2 = get(at + to2, whole), x3 = get(at + to3, whole);
      put(at, addTimes(x0, w, z, s0), whole); put(at + to1, addTimes(x1, w, z, s1), whole);
      put(at + to2, addTimes(x2, w, z, s2), whole); put(at + to3, addTimes(x3, w, z, s3), whole);
    }
  }
}

/** As `bidiagonalize`, for an A whose norms do not overflow. */
// prettier-ignore
export function reduce(m: i32, n: i32, aAt: i32, aCol: i32, tauqAt: i32, taupAt: i32): void {
  const ld = bytes(aCol);
  for (let j = 0; j < n; j++) {
    const below = m - j - 1, behind = n - j - 1, odd = below & (LANES - 1);
    const corner = bytes(aAt + j * (WIDTH + aCol)), row = corner + ld, rest = row + ELEMENT_BYTES;
    const tauq = bytes(tauqAt + j * WIDTH), taup = bytes(taupAt + j * WIDTH);
    make(below + 1, corner, ELEMENT_BYTES, tauq, 1);
    if (behind === 0) return set(taup, 0, 0);
    if (getRe(tauq) !== 0) reflectColumns(below, behind, getRe(tauq), -getIm(tauq), corner + ELEMENT_BYTES, row, ld);
    make(behind, row, ld, taup, -1);
    if (getRe(taup) === 0) continue;
    inline.always(reflectRows(below / LANES, behind - 1, getRe(taup), getIm(taup), row, rest, ld, WHOLE));
    inline.always(reflectRows(odd, behind - 1, getRe(taup), getIm(taup), row, rest + (below - odd) * ELEMENT_BYTES, ld, SINGLY));
  }
}

function setIdentity(rows: i32, cols: i32, a: i32, ld: i32): void {
  for (let j = 0; j < cols; j++, a += ld) {
    for (let i = 0; i < rows; i++) set(a + i * ELEMENT_BYTES, f64(i === j), 0);
  }
}

/** A = U B V^H, where U or V may have no columns. `spareAt` has room for 2 n + m elements. */
// prettier-ignore
export function reduceAndForm(
  m: i32, n: i32, aAt: i32, aCol: i32, uCols: i32, uAt: i32, uCol: i32, vCols: i32, vAt: i32, vCol: i32, spareAt: i32,
): void {
  const tauqAt = spareAt + m * WIDTH, taupAt = tauqAt + n * WIDTH;
  setIdentity(m, uCols, bytes(uAt), bytes(uCol));
  setIdentity(n, vCols, bytes(vAt), bytes(vCol));
  reduce(m, n, aAt, aCol, tauqAt, taupAt);
  multiply(m, n, false, aAt, WIDTH, aCol, 1, tauqAt, WIDTH, 1, uCols, uAt, uCol, 1, spareAt);
  multiply(n - 1, n - 1, false, aAt + aCol, aCol, WIDTH, -1, taupAt, WIDTH, 1, vCols - 1, vAt + WIDTH + vCol, vCol, 1, spareAt);
}
