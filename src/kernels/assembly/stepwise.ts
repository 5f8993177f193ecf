// Reflections and substitution, one element at a time and with nothing fused. `../stepwise.ts` has the reasons.
import { COMPLEX } from './shared/build';
import {
  SINGLY,
  add,
  bytes,
  crossed,
  firstRe,
  get,
  getIm,
  getRe,
  mul,
  pair,
  put,
  splat,
  sub,
  zero,
} from './shared/lanes';
import { quotient } from './shared/quotient';

function element(at: i32): v128 {
  return get(at, SINGLY);
}

function conjugate(x: v128): v128 {
  return COMPLEX ? mul(x, pair(1, -1)) : x;
}

function realPart(x: v128): v128 {
  return COMPLEX ? v128.shuffle<f32>(x, x, 0, 0, 0, 0) : x;
}

function product(t: v128, x: v128): v128 {
  if (!COMPLEX) return mul(t, x);
  return add(mul(realPart(t), x), mul(mul(v128.shuffle<f32>(t, t, 1, 1, 1, 1), pair(-1, 1)), crossed(x)));
}

/** A = H^H A H. v and w have the stride of a column, which may be negative. */
// prettier-ignore
export function reflect(
  n: i32, upper: i32, tauRe: f64, tauIm: f64, vAt: i32, wAt: i32, aAt: i32, aRow: i32, aCol: i32,
): void {
  const tau = pair(tauRe, tauIm), v = bytes(vAt), w = bytes(wAt), step = bytes(aRow), end = n * step;
  for (let i = 0; i !== end; i += step) put(w + i, zero(), SINGLY);
  for (let own = 0, a = bytes(aAt); own !== end; own += step, a += bytes(aCol)) {
    const factor = product(tau, element(v + own));
    let sum = zero();
    for (let i = upper ? 0 : own + step, stop = upper ? own : end; i !== stop; i += step) {
      sum = add(sum, product(conjugate(element(a + i)), element(v + i)));
      put(w + i, add(element(w + i), product(factor, element(a + i))), SINGLY);
    }
    put(w + own, add(add(element(w + own), mul(factor, realPart(element(a + own)))), product(tau, sum)), SINGLY);
  }

  let overlap = zero();
  for (let i = 0; i !== end; i += step) overlap = add(overlap, product(conjugate(element(w + i)), element(v + i)));
  const shift = product(mul(tau, splat(-0.5)), overlap);
  for (let i = 0; i !== end; i += step) put(w + i, add(element(w + i), product(shift, element(v + i))), SINGLY);

  for (let own = 0, a = bytes(aAt); own !== end; own += step, a += bytes(aCol)) {
    const onV = conjugate(element(w + own)), onW = conjugate(element(v + own));
    const diagonal = sub(element(a + own), mul(splat(2), product(onV, element(v + own))));
    for (let i = upper ? 0 : own, stop = upper ? own + step : end; i !== stop; i += step) {
      put(a + i, sub(sub(element(a + i), product(onV, element(v + i))), product(onW, element(w + i))), SINGLY);
    }
    if (COMPLEX) put(a + own, pair(firstRe(diagonal), 0), SINGLY);
  }
}

/** B = alpha T^-1 B for a lower triangle. */
// prettier-ignore
export function substitute(
  n: i32, cols: i32, unit: bool, re: f64, im: f64, tAt: i32, tRow: i32, tCol: i32, sign: f64, bAt: i32, bRow: i32, bCol: i32,
): void {
  const alpha = pair(re, im), flip = pair(0, 0 * sign), down = bytes(tRow), step = bytes(bRow);
  for (; cols > 0; cols--, bAt += bCol) {
    const end = bytes(bAt) + n * step;
    for (let x = bytes(bAt); x !== end; x += step) put(x, product(alpha, element(x)), SINGLY);
    for (let x = bytes(bAt), diagonal = bytes(tAt); x !== end; x += step, diagonal += down + bytes(tCol)) {
      if (!unit) put(x, quotient(getRe(x), getIm(x), getRe(diagonal), sign * getIm(diagonal)), SINGLY);
      const known = element(x);
      for (let y = x + step, t = diagonal + down; y !== end; y += step, t += down) {
        put(y, sub(element(y), product(known, v128.xor(element(t), flip))), SINGLY);
      }
    }
  }
}
