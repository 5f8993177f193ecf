// The 2 x 2 blocks of a real Sylvester equation, as lapack/schur/method/pair-sylvester.ts solves them. The two elements
// of a block's column share a vector of doubles.
import { Real } from './shared/build';
import { REAL_BYTES, bytes, getRe } from './shared/lanes';

const PIVOT_RATIO: f64 = 1e-4;
/** An equation has four coefficients and a right-hand side. */
const EQUATION_BYTES: i32 = 48;

function getPair(at: i32): v128 {
  return REAL_BYTES === 8 ? v128.load(at) : f64x2.promote_low_f32x4(v128.load64_zero(at));
}

function lessTimes(sum: v128, x: v128, factor: f64): v128 {
  return f64x2.sub(sum, f64x2.mul(x, f64x2.splat(factor)));
}

function setEquation(at: i32, m0: f64, m1: f64, m2: f64, m3: f64, right: f64): void {
  v128.store(at, f64x2(m0, m1));
  v128.store(at, f64x2(m2, m3), 16);
  store<f64>(at, right, 32);
}

function term(equation: i32, column: i32): f64 {
  return load<f64>(equation + 8 * column);
}

function exceeds(equation: i32, other: i32, column: i32): bool {
  return abs(term(equation, column)) > abs(term(other, column));
}

function eliminate(pivot: i32, equation: i32, column: i32): void {
  const multiplier = term(equation, column) / term(pivot, column);
  if (column === 0) v128.store(equation, lessTimes(v128.load(equation), v128.load(pivot), multiplier));
  v128.store(equation, lessTimes(v128.load(equation, 16), v128.load(pivot, 16), multiplier), 16);
  store<f64>(equation, term(equation, 4) - multiplier * term(pivot, 4), 32);
}

/** Puts the unknowns of the four equations from p on into the block at c, unless a pivot is doubtful or they exceed `limit`. */
// prettier-ignore
function solveSystem(p: i32, beside: f64, least: f64, limit: f64, c: i32, ldc: i32): bool {
  let q = p + EQUATION_BYTES, r = q + EQUATION_BYTES, s = r + EQUATION_BYTES, held = 0;
  if (exceeds(q, p, 0)) { held = p; p = q; q = held; }
  if (exceeds(r, p, 0)) { held = p; p = r; r = held; }
  eliminate(p, q, 0); eliminate(p, r, 0);
  if (exceeds(r, q, 1)) { held = q; q = r; r = held; }
  if (exceeds(s, q, 1)) { held = q; q = s; s = held; }
  eliminate(q, r, 1); eliminate(q, s, 1);
  if (exceeds(s, r, 2)) { held = r; r = s; s = held; }
  const pivot = term(r, 2), multiplier = term(s, 2) / pivot, last = term(s, 3) - multiplier * term(r, 3);
  const x22 = (term(s, 4) - multiplier * term(r, 4)) / last;
  const x12 = (term(r, 4) - term(r, 3) * x22) / pivot;
  const x21 = (term(q, 4) - term(q, 3) * x22 - term(q, 2) * x12) / term(q, 1);
  const x11 = (term(p, 4) - term(p, 3) * x22 - term(p, 2) * x12 - term(p, 1) * x21) / term(p, 0);
  const floor = max(PIVOT_RATIO * (abs(term(p, 0)) + beside), 16 * least);
  const isSound = abs(term(p, 0)) > floor && abs(term(q, 1)) > floor && abs(pivot) > floor && abs(last) > floor;
  if (!(isSound && abs(x11) + abs(x21) + abs(x12) + abs(x22) <= limit)) return false;
  store<Real>(c, <Real>x11); store<Real>(c + REAL_BYTES, <Real>x21);
  store<Real>(c + ldc, <Real>x12); store<Real>(c + ldc + REAL_BYTES, <Real>x22);
  return true;
}

/**
 * Solves for the blocks of a pair of columns, from row `end` up to `top` or to one that is not an ordinary 2 x 2 block, and
 * returns the row after that. `bAt` is the diagonal block of B and `cAt` the first row of those columns, with `known` more
 * to their left. `spareAt` has room for 24 doubles.
 */
// prettier-ignore
export function solveColumnPair(
  aAt: i32, aCol: i32, bAt: i32, bCol: i32, cAt: i32, cCol: i32, top: i32, end: i32, bottom: i32, known: i32,
  least: f64, limit: f64, spareAt: i32,
): i32 {
  const lda = bytes(aCol), b = bytes(bAt), ldb = bytes(bCol), ldc = bytes(cCol), system = bytes(spareAt);
  const b11 = getRe(b), b21 = getRe(b + REAL_BYTES), b12 = getRe(b + ldb), b22 = getRe(b + ldb + REAL_BYTES);
  for (let i = end - 2; i >= top; i -= 2, end -= 2) {
    const a = bytes(aAt + i + i * aCol), c = bytes(cAt + i);
    const a11 = getRe(a), a21 = getRe(a + REAL_BYTES), a12 = getRe(a + lda), a22 = getRe(a + lda + REAL_BYTES);
    if (a21 === 0) break;
    let first = getPair(c), second = getPair(c + ldc);
    for (let k = 1, at = c - ldc; k <= known; k++, at -= ldc) {
      first = lessTimes(first, getPair(at), getRe(b - bytes(k)));
      second = lessTimes(second, getPair(at), getRe(b + ldb - bytes(k)));
    }
    // The unknowns that were found last come last, so that the others need not wait for them.
    for (let k = bottom - i - 1, at = a + k * lda; k >= 2; k--, at -= lda) {
      first = lessTimes(first, getPair(at), getRe(c + bytes(k)));
      second = lessTimes(second, getPair(at), getRe(c + ldc + bytes(k)));
    }
    setEquation(system, a11 + b11, a12, b21, 0, f64x2.extract_lane(first, 0));
    setEquation(system + EQUATION_BYTES, a21, a22 + b11, 0, b21, f64x2.extract_lane(first, 1));
    setEquation(system + 2 * EQUATION_BYTES, b12, 0, a11 + b22, a12, f64x2.extract_lane(second, 0));
    setEquation(system + 3 * EQUATION_BYTES, 0, b12, a21, a22 + b22, f64x2.extract_lane(second, 1));
    if (!solveSystem(system, abs(a12) + abs(b21), least, limit, c, ldc)) break;
  }
  return end;
}
