// Sturm counts at eight points at a time, whose divisions overlap. Inputs are addresses of doubles in every precision.
// Nothing is fused: the counts must be monotonic, and the same as those of the JavaScript twins.
import { COMPLEX } from './shared/build';

function putCounts(at: i32, low: v128, high: v128): void {
  v128.store(at, v128.shuffle<i32>(low, high, 0, 2, 4, 6));
}

function nextPivot(pivot: v128, x: v128, d: v128, e: v128): v128 {
  return f64x2.sub(f64x2.sub(x, d), f64x2.mul(e, f64x2.div(e, pivot)));
}

/** A true comparison is -1. */
function tally(count: v128, lesser: v128, greater: v128): v128 {
  return i64x2.sub(count, f64x2.le(lesser, greater));
}

// prettier-ignore
export function countTridiagonal(n: i32, d: i32, e: i32, points: i32, counts: i32): void {
  if (COMPLEX) return;
  const zero = f64x2.splat(0), first = v128.load64_splat(d);
  const x0 = v128.load(points), x1 = v128.load(points, 16), x2 = v128.load(points, 32), x3 = v128.load(points, 48);
  let p0 = f64x2.sub(x0, first), p1 = f64x2.sub(x1, first), p2 = f64x2.sub(x2, first), p3 = f64x2.sub(x3, first);
  let c0 = tally(zero, zero, p0), c1 = tally(zero, zero, p1), c2 = tally(zero, zero, p2), c3 = tally(zero, zero, p3);
  for (; n > 1; n--, d += 8, e += 8) {
    const diagonal = v128.load64_splat(d, 8), beside = v128.load64_splat(e);
    // A new block starts, whatever the last pivot was.
    if (load<f64>(e) === 0) p0 = p1 = p2 = p3 = f64x2.splat(1);
    p0 = nextPivot(p0, x0, diagonal, beside); c0 = tally(c0, zero, p0);
    p1 = nextPivot(p1, x1, diagonal, beside); c1 = tally(c1, zero, p1);
    p2 = nextPivot(p2, x2, diagonal, beside); c2 = tally(c2, zero, p2);
    p3 = nextPivot(p3, x3, diagonal, beside); c3 = tally(c3, zero, p3);
  }
  putCounts(counts, c0, c1);
  putCounts(counts + 16, c2, c3);
}

function nextShift(s: v128, pivot: v128, x: v128, lld: v128): v128 {
  return f64x2.sub(f64x2.mul(lld, f64x2.div(s, pivot)), x);
}

// prettier-ignore
export function countFactored(n: i32, d: i32, lld: i32, nudge: f64, points: i32, counts: i32): void {
  if (COMPLEX) return;
  const zero = f64x2.splat(0);
  const x0 = v128.load(points), x1 = v128.load(points, 16), x2 = v128.load(points, 32), x3 = v128.load(points, 48);
  let s0 = f64x2.neg(x0), s1 = f64x2.neg(x1), s2 = f64x2.neg(x2), s3 = f64x2.neg(x3);
  let c0 = zero, c1 = zero, c2 = zero, c3 = zero;
  for (; n > 0; n--, d += 8, lld += 8) {
    const diagonal = v128.load64_splat(d), weight = v128.load64_splat(lld), tiny = f64x2.splat(load<f64>(d) * nudge);
    let p = f64x2.add(f64x2.add(diagonal, s0), tiny); c0 = tally(c0, p, zero); s0 = nextShift(s0, p, x0, weight);
    p = f64x2.add(f64x2.add(diagonal, s1), tiny); c1 = tally(c1, p, zero); s1 = nextShift(s1, p, x1, weight);
    p = f64x2.add(f64x2.add(diagonal, s2), tiny); c2 = tally(c2, p, zero); s2 = nextShift(s2, p, x2, weight);
    p = f64x2.add(f64x2.add(diagonal, s3), tiny); c3 = tally(c3, p, zero); s3 = nextShift(s3, p, x3, weight);
  }
  putCounts(counts, c0, c1);
  putCounts(counts + 16, c2, c3);
}
