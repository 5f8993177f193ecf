/** Plane rotations of a Hermitian band matrix. It is a lower band, whose last diagonal is room for bulges. */
import type { Band } from '../core/band';
import type { Reals } from '../core/precision';
import { COMPLEX, WIDTH, ZERO, conj, im, isZero, re } from '../core/scalar';
import type { Matrix } from '../core/views';
import { heap } from '../runtime/heap';
import { assembly } from './assembly/band-rotation.wasm';
import { lartg } from './rotation';
import { simd } from './simd';
import { rotateColumns } from './vector';

/** (x, y) = (c x + s y, c y - conj(s) x) for `count` pairs that lie `step` apart, each with its y `gap` behind its x. */
function turn(
  data: Reals,
  at: number,
  gap: number,
  step: number,
  count: number,
  c: number,
  sRe: number,
  sIm: number,
): void {
  for (; count > 0; count--, at += step) {
    const xRe = data[at];
    const yRe = data[at + gap];
    const xIm = COMPLEX ? data[at + 1] : 0;
    const yIm = COMPLEX ? data[at + gap + 1] : 0;
    data[at] = COMPLEX ? c * xRe + (sRe * yRe - sIm * yIm) : c * xRe + sRe * yRe;
    data[at + gap] = COMPLEX ? c * yRe - (sRe * xRe + sIm * xIm) : c * yRe - sRe * xRe;
    if (!COMPLEX) continue;
    data[at + 1] = c * xIm + (sRe * yIm + sIm * yRe);
    data[at + gap + 1] = c * yIm - (sRe * xIm - sIm * xRe);
  }
}

/**
 * A = G A G^H and Q = Q G^H, for the rotation of rows i - 1 and i that makes A(i, j) zero. Those rows are zero left of
 * column `first`. It leaves a bulge in column i - 1, and returns whether it had anything to do.
 */
function annihilate(a: Band, i: number, j: number, first: number, q: Matrix | null): boolean {
  if (isZero(a.get(i, j))) return false;
  const { data, step } = a;
  const { c, s } = lartg(a.get(i - 1, j), a.get(i, j));
  const [sRe, sIm] = [re(s), im(s)];
  const corner = a.at(i - 1, i - 1);
  turn(data, a.at(i - 1, first), WIDTH, step, i - 1 - first, c, sRe, sIm);
  turn(data, corner + 2 * WIDTH, step, WIDTH, Math.min(a.below - 1, a.rows - 1 - i), c, sRe, -sIm);
  a.set(i, j, ZERO);

  // The diagonal block changes by a multiple of s, which keeps its trace.
  const bRe = data[corner + WIDTH];
  const bIm = COMPLEX ? data[corner + WIDTH + 1] : 0;
  const difference = data[corner + step + WIDTH] - data[corner];
  const along = sRe * bRe - sIm * bIm;
  const moved = (sRe * sRe + sIm * sIm) * difference + 2 * c * along;
  const tilt = c * difference - 2 * along;
  data[corner] += moved;
  data[corner + step + WIDTH] -= moved;
  data[corner + WIDTH] = bRe + sRe * tilt;
  if (COMPLEX) data[corner + WIDTH + 1] = bIm - sIm * tilt;
  if (q) rotateColumns(q, i - 1, i, c, conj(s));
  return true;
}

/** `annihilate`, and then the same for each bulge that follows in a row before `end`. Both matrices lie on the heap. */
export function chase(a: Band, i: number, j: number, first: number, q: Matrix | null, end = a.rows): void {
  const width = a.below - 1;
  for (; i < end; j = first = i - 1, i += width) {
    // The kernel leaves to this loop only the elements that are not ordinary.
    const reached = heap.simd
      ? simd(assembly).chaseFrom(
          i,
          j,
          first,
          end,
          a.rows,
          width,
          a.origin,
          a.step,
          q?.rows ?? 0,
          q?.offset ?? 0,
          q?.colStride ?? 0,
        )
      : i;
    if (reached > i) j = first = reached - width - 1;
    i = reached;
    if (i >= end || !annihilate(a, i, j, first, q)) return;
  }
}
