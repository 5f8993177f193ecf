import { Givens } from '../../../aux/rotations/method/givens';
import { atan2, cos, sin } from '../../../core/elementary';
import { EPS } from '../../../core/precision';
import { scratchDoubles } from '../../../core/real-scratch';
import type { RealVector } from '../../../core/views';

/** A sine or cosine below this is rounded to zero. */
export const NEGLIGIBLE = 10 * EPS;

/** Angles as their cosines and sines, in double. So the iteration needs no trigonometry, and both ends are accurate. */
export class Angles {
  readonly cos: Float64Array;
  readonly sin: Float64Array;
  private readonly made = new Givens();

  constructor(readonly length: number) {
    this.cos = scratchDoubles(length);
    this.sin = scratchDoubles(length);
  }

  /** The angle of the point (x, y). */
  set(i: number, x: number, y: number): void {
    this.made.make(x, y);
    this.take(i, this.made);
  }

  take(i: number, { c, s }: Givens): void {
    this.cos[i] = c;
    this.sin[i] = s;
  }

  /** Rounds those from `start` to `end` that are almost multiples of a right angle. */
  snap(start: number, end: number): void {
    for (let i = start; i < end; i++) {
      if (Math.abs(this.sin[i]) < NEGLIGIBLE) this.set(i, this.cos[i], 0);
      else if (Math.abs(this.cos[i]) < NEGLIGIBLE) this.set(i, 0, this.sin[i]);
    }
  }

  isZero(i: number): boolean {
    return this.sin[i] === 0 && this.cos[i] > 0;
  }

  radians(i: number): number {
    return atan2(this.sin[i], this.cos[i]);
  }

  load(from: RealVector): void {
    for (let i = 0; i < this.length; i++) this.set(i, cos(from.get(i)), sin(from.get(i)));
  }

  store(to: RealVector): void {
    for (let i = 0; i < this.length; i++) to.set(i, this.radians(i));
  }
}

/**
 * The orthogonal matrix of four bidiagonal blocks, two upper on the left and two lower on the right. With c, s for theta
 * and c', s' for phi, their diagonals and the elements beside them are:
 *
 *   B11:  c(i) c'(i-1),  -s(i) s'(i)      B12:  -s(i) c'(i),  -c(i+1) s'(i)
 *   B21:  s(i) c'(i-1),   c(i) s'(i)      B22:   c(i) c'(i),  -s(i+1) s'(i)
 */
export interface BlockForm {
  theta: Angles;
  phi: Angles;
}

export function scratchBlockForm(order: number): BlockForm {
  return { theta: new Angles(order), phi: new Angles(Math.max(0, order - 1)) };
}
