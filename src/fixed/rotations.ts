import type { Arithmetic } from './arithmetic';
import type { Grid } from './grid';

/**
 * (x, y) = (c x + s y, c y - s x) on lines p and q. If those are one line, x and y are its real and imaginary parts, so
 * that it is multiplied by c - i s.
 */
export interface Rotation<T> {
  p: number;
  q: number;
  c: T;
  s: T;
}

export function rotationBy<T>(math: Arithmetic<T>, p: number, q: number, angle: T): Rotation<T> {
  const [c, s] = math.cosineAndSine(angle);
  return { p, q, c, s };
}

export function inverse<T>(math: Arithmetic<T>, rotation: Rotation<T>): Rotation<T> {
  return { ...rotation, s: math.negate(rotation.s) };
}

export function rotate<T>(
  math: Arithmetic<T>,
  a: Grid<T>,
  lines: 'rows' | 'columns',
  { p, q, c, s }: Rotation<T>,
): void {
  const [length, along, between] = lines === 'rows' ? [a.cols, 1, a.cols] : [a.rows, a.cols, 1];
  const minusS = math.negate(s);
  const turn = (xs: T[], ys: T[]): void => {
    for (let k = 0, i = p * between, j = q * between; k < length; k++, i += along, j += along) {
      const x = xs[i];
      xs[i] = math.mix(c, x, s, ys[j]);
      ys[j] = math.mix(c, ys[j], minusS, x);
    }
  };
  if (p === q) return turn(a.re, a.im!);
  turn(a.re, a.re);
  if (a.im) turn(a.im, a.im);
}

/** Turns the phase of row i, or of column j, so that element (i, j) of a complex A is real and not negative. */
export function makeReal<T>(
  math: Arithmetic<T>,
  a: Grid<T>,
  lines: 'rows' | 'columns',
  i: number,
  j: number,
): Rotation<T> {
  const at = i * a.cols + j;
  const line = lines === 'rows' ? i : j;
  const rotation = rotationBy(math, line, line, math.angle(a.re[at], a.im![at]));
  rotate(math, a, lines, rotation);
  a.im![at] = math.zero;
  return rotation;
}

/** Rotates rows p and q so that element (q, p) is zero. It and element (p, p) must be real. */
export function annihilate<T>(math: Arithmetic<T>, a: Grid<T>, p: number, q: number): Rotation<T> {
  const rotation = rotationBy(math, p, q, math.angle(a.re[p * a.cols + p], a.re[q * a.cols + p]));
  rotate(math, a, 'rows', rotation);
  a.re[q * a.cols + p] = math.zero;
  return rotation;
}
