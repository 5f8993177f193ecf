import { COMPLEX, Real } from './shared/build';
import {
  ELEMENT_BYTES,
  LANES,
  REAL_BYTES,
  SINGLY,
  WIDTH,
  add,
  bytes,
  get,
  getRe,
  laneSum,
  mul,
  mulAdd,
  put,
  sub,
  zero,
} from './shared/lanes';
import { addColumns, addDots } from './matrix-vector';

/**
 * y += alpha A^T conj(v), r -= y and w = A conj(r), in one pass over A. All vectors are contiguous. The columns
 * are a multiple of four.
 */
export function twoSidedProduct(
  rows: i32,
  cols: i32,
  re: f64,
  im: f64,
  aAt: i32,
  aCol: i32,
  vAt: i32,
  yAt: i32,
  rAt: i32,
  wAt: i32,
): void {
  for (let i = 0; i < rows; i++) put(bytes(wAt + i * WIDTH), zero(), SINGLY);
  const ld = bytes(aCol);
  if (!COMPLEX)
    addColumnsAndNextDots(
      rows,
      re,
      bytes(aAt) - 4 * ld,
      ld,
      bytes(vAt),
      bytes(yAt),
      bytes(rAt),
      bytes(wAt),
      false,
      true,
    );
  for (; cols > 0; cols -= 4, aAt += 4 * aCol, yAt += 4 * WIDTH, rAt += 4 * WIDTH) {
    const y = bytes(yAt),
      r = bytes(rAt);
    // Complex numbers would need twice the registers to overlap the two products.
    if (COMPLEX) addDots(rows, 4, re, im, aAt, aCol, 1, vAt, -1, yAt, WIDTH);
    for (let i: i32 = 0; i < 4 * ELEMENT_BYTES; i += ELEMENT_BYTES)
      put(r + i, sub(get(r + i, SINGLY), get(y + i, SINGLY)), SINGLY);
    if (COMPLEX) addColumns(rows, 4, 1, 0, aAt, aCol, 1, rAt, WIDTH, -1, wAt);
    else addColumnsAndNextDots(rows, re, bytes(aAt), ld, bytes(vAt), y + 4 * REAL_BYTES, r, bytes(wAt), true, cols > 4);
  }
}

function addTo(y: i32, alpha: f64, sum: v128): void {
  store<Real>(y, <Real>(getRe(y) + alpha * laneSum(sum, 1)));
}

// w += A r for four real columns, which are in cache, while the next four arrive for y += alpha A^T v. The loop takes
// two vectors of each column, since an address costs as much as a product.
// prettier-ignore
function addColumnsAndNextDots(n: i32, alpha: f64, a: i32, ld: i32, v: i32, y: i32, r: i32, w: i32, hasColumns: bool, hasDots: bool): void {
  const r0 = v128.load_splat<Real>(r), r1 = v128.load_splat<Real>(r, REAL_BYTES);
  const r2 = v128.load_splat<Real>(r, 2 * REAL_BYTES), r3 = v128.load_splat<Real>(r, 3 * REAL_BYTES);
  let s0 = zero(), s1 = zero(), s2 = zero(), s3 = zero();
  for (; n >= 2 * LANES; n -= 2 * LANES, a += 32, v += 32, w += 32) {
    let at = a + 3 * ld;
    if (hasColumns) {
      at = a;
      let upper = mul(r0, v128.load(at)), lower = mul(r0, v128.load(at, 16));
      at += ld; upper = mulAdd(r1, v128.load(at), upper); lower = mulAdd(r1, v128.load(at, 16), lower);
      at += ld; upper = mulAdd(r2, v128.load(at), upper); lower = mulAdd(r2, v128.load(at, 16), lower);
      at += ld; upper = mulAdd(r3, v128.load(at), upper); lower = mulAdd(r3, v128.load(at, 16), lower);
      v128.store(w, add(v128.load(w), upper)); v128.store(w, add(v128.load(w, 16), lower), 16);
    }
    if (!hasDots) continue;
    const upper = v128.load(v), lower = v128.load(v, 16);
    at += ld; s0 = add(s0, mulAdd(lower, v128.load(at, 16), mul(upper, v128.load(at))));
    at += ld; s1 = add(s1, mulAdd(lower, v128.load(at, 16), mul(upper, v128.load(at))));
    at += ld; s2 = add(s2, mulAdd(lower, v128.load(at, 16), mul(upper, v128.load(at))));
    at += ld; s3 = add(s3, mulAdd(lower, v128.load(at, 16), mul(upper, v128.load(at))));
  }
  for (; n > 0; n--, a += REAL_BYTES, v += REAL_BYTES, w += REAL_BYTES) {
    if (hasColumns) {
      const first = mulAdd(r1, get(a + ld, SINGLY), mul(r0, get(a, SINGLY)));
      put(w, add(get(w, SINGLY), mulAdd(r3, get(a + 3 * ld, SINGLY), mulAdd(r2, get(a + 2 * ld, SINGLY), first))), SINGLY);
    }
    if (!hasDots) continue;
    const element = get(v, SINGLY);
    s0 = mulAdd(element, get(a + 4 * ld, SINGLY), s0); s1 = mulAdd(element, get(a + 5 * ld, SINGLY), s1);
    s2 = mulAdd(element, get(a + 6 * ld, SINGLY), s2); s3 = mulAdd(element, get(a + 7 * ld, SINGLY), s3);
  }
  if (!hasDots) return;
  addTo(y, alpha, s0); addTo(y + REAL_BYTES, alpha, s1); addTo(y + 2 * REAL_BYTES, alpha, s2); addTo(y + 3 * REAL_BYTES, alpha, s3);
}
