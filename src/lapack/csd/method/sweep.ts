/**
 * One implicit QR sweep on all four bidiagonal blocks. Each rotation serves two blocks, in which it meets parallel lines:
 * it is made from their sum, weighted by the last angle, so that neither block can lose the other. The lengths of the two
 * sums of a step are the cosine and the sine of the next angle.
 */
import { las2 } from '../../../aux/rotations/las2';
import { lartgs } from '../../../aux/rotations/lartgs';
import { Givens } from '../../../aux/rotations/method/givens';
import { scratchDoubles } from '../../../core/real-scratch';
import type { RotatedVectors } from '../../svd/method/bidiagonal/rotated-vectors';
import { type BlockForm, NEGLIGIBLE } from './angles';

/** A bidiagonal block as the chain d(0), e(0), d(1), ..., along which rotations of its rows and columns alternate. */
export class Chain {
  readonly elements: Float64Array;
  /** The line that the next rotation must map to (r, 0). */
  head = 0;
  bulge = 0;
  /** The first of the two elements that it mixes. */
  next = 0;
  shift = 0;

  constructor(order: number) {
    this.elements = scratchDoubles(2 * order + 2);
  }

  /** Readies the part from row `first` to row `last`. */
  begin(first: number, last: number, shift: number): void {
    this.elements[2 * last + 1] = this.elements[2 * last + 2] = this.elements[2 * last + 3] = 0;
    this.head = this.bulge = 0;
    this.next = 2 * first;
    this.shift = shift;
  }

  turn({ c, s }: Givens): void {
    const { elements } = this;
    const k = this.next++;
    const x = elements[k];
    const y = elements[k + 1];
    this.head = c * x + s * y;
    this.bulge = s * elements[k + 2];
    elements[k + 1] = c * y - s * x;
    elements[k + 2] *= c;
  }

  /** The smaller singular value of the 2 x 2 block that ends in row `last`. */
  trailingValue(last: number): number {
    const { elements } = this;
    return las2(elements[2 * last - 2], elements[2 * last - 1], elements[2 * last]).ssmin;
  }
}

/** B11, B12, B21 and B22, from row `first` to row `last`, where phi splits them off. */
export function expand({ theta, phi }: BlockForm, first: number, last: number, blocks: Chain[]): void {
  const [{ elements: b11 }, { elements: b12 }, { elements: b21 }, { elements: b22 }] = blocks;
  for (let i = first; i <= last; i++) {
    const c = theta.cos[i];
    const s = theta.sin[i];
    const before = i > first ? phi.cos[i - 1] : 1;
    const after = i < last ? phi.cos[i] : 1;
    b11[2 * i] = c * before;
    b21[2 * i] = s * before;
    b12[2 * i] = -s * after;
    b22[2 * i] = c * after;
    if (i === last) break;
    b11[2 * i + 1] = -s * phi.sin[i];
    b21[2 * i + 1] = c * phi.sin[i];
    b12[2 * i + 1] = -theta.cos[i + 1] * phi.sin[i];
    b22[2 * i + 1] = -theta.sin[i + 1] * phi.sin[i];
  }
}

/** The rotations of one factor, and the two blocks that they act on. */
export class Side {
  /** Changes of sign that the columns still owe, so that the queue of rotations need not be flushed for them. */
  readonly signs: Float64Array;
  /** That of the weighted sum of the last step. */
  length = NaN;
  private readonly rotation = new Givens();

  constructor(
    readonly vectors: RotatedVectors,
    private readonly first: Chain,
    private readonly second: Chain,
    order: number,
  ) {
    this.signs = scratchDoubles(order).fill(1);
  }

  /** Rotates lines i and i + 1, or at the end only signs line i. The weights are (c, -s) of the last angle. */
  step(i: number, isLast: boolean, last: Givens): void {
    const { first, second, rotation, signs } = this;
    const head = last.c * first.head - last.s * second.head;
    const bulge = isLast ? 0 : last.c * first.bulge - last.s * second.bulge;
    this.length = rotation.make(head, bulge);
    if (isLast) signs[i] *= rotation.c;
    else {
      if (this.length < NEGLIGIBLE) this.restart();
      this.vectors.push(rotation.c, rotation.s * signs[i] * signs[i + 1]);
    }
    first.turn(rotation);
    second.turn(rotation);
  }

  /** Without a bulge any rotation will do, so the shift starts anew, in the block where it is smaller and more accurate. */
  private restart(): void {
    const { elements, next, shift } = this.first.shift <= this.second.shift ? this.first : this.second;
    lartgs(this.rotation, elements[next], elements[next + 1], shift);
  }
}

/** `sides` are those of U1, U2, W1 and W2. */
export function sweep(form: BlockForm, first: number, last: number, blocks: Chain[], sides: Side[]): void {
  const { theta, phi } = form;
  const [u1, u2, w1, w2] = sides;
  expand(form, first, last, blocks);
  const [cosine, sine] = shifts(form, first, last, blocks);
  blocks.forEach((block, i) => block.begin(first, last, i === 0 || i === 3 ? cosine : sine));
  for (const { vectors } of sides) vectors.begin(first, 1, last - first);

  const angle = new Givens();
  angle.make(1, 0);
  w1.step(first, first === last, angle);
  for (let i = first; ; i++) {
    u1.step(i, i === last, angle);
    u2.step(i, i === last, angle);
    angle.make(u1.length, u2.length);
    theta.take(i, angle);
    w2.step(i, i === last, angle);
    if (i === last) return;
    w1.step(i + 1, i + 1 === last, angle);
    angle.make(w2.length, w1.length);
    phi.take(i, angle);
  }
}

/** A cosine for B11 and B22, and the sine that goes with it for B12 and B21. A singular block deflates with the shift 0. */
function shifts({ theta }: BlockForm, first: number, last: number, [b11, , b21]: Chain[]): number[] {
  if (first === last || theta.cos.subarray(first, last + 1).includes(0)) return [0, 1];
  if (theta.sin.subarray(first, last + 1).includes(0)) return [1, 0];
  const [cosine, sine] = [b11.trailingValue(last), b21.trailingValue(last)];
  const least = Math.min(cosine, sine) < NEGLIGIBLE ? 0 : Math.min(cosine, sine);
  const other = Math.sqrt(1 - least * least);
  return cosine <= sine ? [least, other] : [other, least];
}
