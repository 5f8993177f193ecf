// Two tiles of the matrix product, one above the other, with the same bits as they give one at a time. V8's revectorizer
// pairs its vectors into 256-bit ones; without that, the sixteen sums do not fit the registers. It does so only if the
// sums start from loads, here of 256 bytes of zeros, and if no load follows the first store.
import { Real } from './build';
import { REAL_BYTES, add, mulAdd } from './lanes';

/** C = addend + the panels times four columns of B. */
// prettier-ignore
export function wideTile(steps: i32, upper: i32, lower: i32, b0: i32, ldb: i32, zeros: i32, addend: i32, ldAddend: i32, c: i32, ldc: i32): void {
  let b1 = b0 + ldb, b2 = b1 + ldb, b3 = b2 + ldb;
  let p0 = v128.load(zeros), q0 = v128.load(zeros, 16), r0 = v128.load(zeros, 32), s0 = v128.load(zeros, 48);
  let p1 = v128.load(zeros, 64), q1 = v128.load(zeros, 80), r1 = v128.load(zeros, 96), s1 = v128.load(zeros, 112);
  let p2 = v128.load(zeros, 128), q2 = v128.load(zeros, 144), r2 = v128.load(zeros, 160), s2 = v128.load(zeros, 176);
  let p3 = v128.load(zeros, 192), q3 = v128.load(zeros, 208), r3 = v128.load(zeros, 224), s3 = v128.load(zeros, 240);
  let p: v128, q: v128, r: v128, s: v128, b: v128;
  for (; ; steps -= 4, upper += 128, lower += 128, b0 += 4 * REAL_BYTES, b1 += 4 * REAL_BYTES, b2 += 4 * REAL_BYTES, b3 += 4 * REAL_BYTES) {
    p = v128.load(upper); q = v128.load(upper, 16); r = v128.load(lower); s = v128.load(lower, 16);
    b = v128.load_splat<Real>(b0); p0 = mulAdd(p, b, p0); q0 = mulAdd(q, b, q0); r0 = mulAdd(r, b, r0); s0 = mulAdd(s, b, s0);
    b = v128.load_splat<Real>(b1); p1 = mulAdd(p, b, p1); q1 = mulAdd(q, b, q1); r1 = mulAdd(r, b, r1); s1 = mulAdd(s, b, s1);
    b = v128.load_splat<Real>(b2); p2 = mulAdd(p, b, p2); q2 = mulAdd(q, b, q2); r2 = mulAdd(r, b, r2); s2 = mulAdd(s, b, s2);
    b = v128.load_splat<Real>(b3); p3 = mulAdd(p, b, p3); q3 = mulAdd(q, b, q3); r3 = mulAdd(r, b, r3); s3 = mulAdd(s, b, s3);
    if (steps === 1) break;
    p = v128.load(upper, 32); q = v128.load(upper, 48); r = v128.load(lower, 32); s = v128.load(lower, 48);
    b = v128.load_splat<Real>(b0, REAL_BYTES); p0 = mulAdd(p, b, p0); q0 = mulAdd(q, b, q0); r0 = mulAdd(r, b, r0); s0 = mulAdd(s, b, s0);
    b = v128.load_splat<Real>(b1, REAL_BYTES); p1 = mulAdd(p, b, p1); q1 = mulAdd(q, b, q1); r1 = mulAdd(r, b, r1); s1 = mulAdd(s, b, s1);
    b = v128.load_splat<Real>(b2, REAL_BYTES); p2 = mulAdd(p, b, p2); q2 = mulAdd(q, b, q2); r2 = mulAdd(r, b, r2); s2 = mulAdd(s, b, s2);
    b = v128.load_splat<Real>(b3, REAL_BYTES); p3 = mulAdd(p, b, p3); q3 = mulAdd(q, b, q3); r3 = mulAdd(r, b, r3); s3 = mulAdd(s, b, s3);
    if (steps === 2) break;
    p = v128.load(upper, 64); q = v128.load(upper, 80); r = v128.load(lower, 64); s = v128.load(lower, 80);
    b = v128.load_splat<Real>(b0, 2 * REAL_BYTES); p0 = mulAdd(p, b, p0); q0 = mulAdd(q, b, q0); r0 = mulAdd(r, b, r0); s0 = mulAdd(s, b, s0);
    b = v128.load_splat<Real>(b1, 2 * REAL_BYTES); p1 = mulAdd(p, b, p1); q1 = mulAdd(q, b, q1); r1 = mulAdd(r, b, r1); s1 = mulAdd(s, b, s1);
    b = v128.load_splat<Real>(b2, 2 * REAL_BYTES); p2 = mulAdd(p, b, p2); q2 = mulAdd(q, b, q2); r2 = mulAdd(r, b, r2); s2 = mulAdd(s, b, s2);
    b = v128.load_splat<Real>(b3, 2 * REAL_BYTES); p3 = mulAdd(p, b, p3); q3 = mulAdd(q, b, q3); r3 = mulAdd(r, b, r3); s3 = mulAdd(s, b, s3);
    if (steps === 3) break;
    p = v128.load(upper, 96); q = v128.load(upper, 112); r = v128.load(lower, 96); s = v128.load(lower, 112);
    b = v128.load_splat<Real>(b0, 3 * REAL_BYTES); p0 = mulAdd(p, b, p0); q0 = mulAdd(q, b, q0); r0 = mulAdd(r, b, r0); s0 = mulAdd(s, b, s0);
    b = v128.load_splat<Real>(b1, 3 * REAL_BYTES); p1 = mulAdd(p, b, p1); q1 = mulAdd(q, b, q1); r1 = mulAdd(r, b, r1); s1 = mulAdd(s, b, s1);
    b = v128.load_splat<Real>(b2, 3 * REAL_BYTES); p2 = mulAdd(p, b, p2); q2 = mulAdd(q, b, q2); r2 = mulAdd(r, b, r2); s2 = mulAdd(s, b, s2);
    b = v128.load_splat<Real>(b3, 3 * REAL_BYTES); p3 = mulAdd(p, b, p3); q3 = mulAdd(q, b, q3); r3 = mulAdd(r, b, r3); s3 = mulAdd(s, b, s3);
    if (steps === 4) break;
  }
  p0 = add(v128.load(addend), p0); q0 = add(v128.load(addend, 16), q0); r0 = add(v128.load(addend, 32), r0); s0 = add(v128.load(addend, 48), s0);
  addend += ldAddend;
  p1 = add(v128.load(addend), p1); q1 = add(v128.load(addend, 16), q1); r1 = add(v128.load(addend, 32), r1); s1 = add(v128.load(addend, 48), s1);
  addend += ldAddend;
  p2 = add(v128.load(addend), p2); q2 = add(v128.load(addend, 16), q2); r2 = add(v128.load(addend, 32), r2); s2 = add(v128.load(addend, 48), s2);
  addend += ldAddend;
  p3 = add(v128.load(addend), p3); q3 = add(v128.load(addend, 16), q3); r3 = add(v128.load(addend, 32), r3); s3 = add(v128.load(addend, 48), s3);
  // The optimizer moves the sum that is stored first to its store, so that one is the last above.
  c += 3 * ldc;
  v128.store(c, s3, 48); v128.store(c, r3, 32); v128.store(c, q3, 16); v128.store(c, p3);
  c -= ldc;
  v128.store(c, s2, 48); v128.store(c, r2, 32); v128.store(c, q2, 16); v128.store(c, p2);
  c -= ldc;
  v128.store(c, s1, 48); v128.store(c, r1, 32); v128.store(c, q1, 16); v128.store(c, p1);
  c -= ldc;
  v128.store(c, s0, 48); v128.store(c, r0, 32); v128.store(c, q0, 16); v128.store(c, p0);
}
