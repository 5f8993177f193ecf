import { REAL_BYTES } from '../core/precision';
import { type Scalar, WIDTH, ZERO, im, re, scalar } from '../core/scalar';
import { mark, release, scratchDoubles, scratchMatrix } from '../core/scratch';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/bulges.wasm';
import { copy } from './copy';
import { ShortReflector } from './short-reflector';
import { onSimd, simd } from './simd';

/** Doubles in the record of a reflector: its first row, its order, and the two parts each of tau, v1 and v2. */
const ENTRY = 8;
/** Rows that stay in the level-1 cache while all recorded reflectors pass over them. */
const STRIP = 512 / (REAL_BYTES * WIDTH);

/**
 * Chases bulges down a Hessenberg matrix with contiguous columns, within a window on its diagonal. The reflectors are
 * recorded, to be applied to all else together. That takes fewer operations than a product with their accumulated matrix.
 */
export class BulgeChase {
  private readonly entries: Float64Array;
  private readonly entriesAt: number;
  private readonly reflector = new ShortReflector();
  private count = 0;
  private isNew = false;

  /** `width` is the order of the reflectors, one more than the shifts in a bulge. */
  constructor(
    private readonly h: Matrix,
    private readonly width: number,
    capacity: number,
  ) {
    this.entries = scratchDoubles(ENTRY * capacity);
    this.entriesAt = this.entries.byteOffset;
  }

  forget(): void {
    this.count = 0;
  }

  /** The next chase starts a bulge with the reflector of this vector. */
  introduce(x0: Scalar, x1: Scalar, x2: Scalar): void {
    this.record(re(x0), im(x0), re(x1), im(x1), re(x2), im(x2));
    this.isNew = true;
  }

  /** Of the first recorded reflector. */
  firstTau(): Scalar {
    return scalar(this.entries[2], this.entries[3]);
  }

  /** Takes the steps from `start` to `stop` in a block that ends at `end`, on rows from `top` and columns before `right`. */
  chase(start: number, stop: number, end: number, top: number, right: number): void {
    const { h, width, isNew } = this;
    this.isNew = false;
    if (!onSimd(h)) {
      for (let k = start; k < stop; k++) this.step(k, isNew && k === start, end, top, right);
      return;
    }
    const entry = this.entriesAt + 8 * ENTRY * this.count;
    simd(assembly).chase(h.offset, h.colStride, width, start, stop, end, top, right, entry, Number(isNew));
    this.count += stop - start;
  }

  /** A = A Q in the rows from `start` to `end`, where Q is the product of the recorded reflectors. */
  fromRight(a: Matrix, start: number, end: number): void {
    for (let i = start; i < end; i += STRIP) this.replay(1, a, i, Math.min(i + STRIP, end), 0);
  }

  /** A = Q^H A, where A has just the rows that Q mixes, from row `first` of H on. They are transposed to fill vectors. */
  fromLeft(a: Matrix, first: number): void {
    const start = mark();
    const buffer = scratchMatrix(STRIP, a.rows);
    for (let j = 0; j < a.cols; j += STRIP) {
      const strip = a.sliceColumns(j, Math.min(j + STRIP, a.cols)).transposed();
      const packed = buffer.sliceRows(0, strip.rows);
      copy(strip, packed);
      this.replay(-1, packed, 0, strip.rows, first);
      copy(packed, strip);
    }
    release(start);
  }

  private step(k: number, isNew: boolean, end: number, top: number, right: number): void {
    const { h, entries, reflector: q } = this;
    const order = Math.min(this.width, end - k);
    const at = ENTRY * this.count;
    if (isNew) {
      const x0 = scalar(entries[at + 2], entries[at + 3]);
      q.make(order, x0, scalar(entries[at + 4], entries[at + 5]), scalar(entries[at + 6], entries[at + 7]));
    } else {
      h.set(
        k,
        k - 1,
        scalar(q.make(order, h.get(k, k - 1), h.get(k + 1, k - 1), order === 3 ? h.get(k + 2, k - 1) : ZERO)),
      );
      for (let i = 1; i < order; i++) h.set(k + i, k - 1, ZERO);
    }
    entries[at] = k;
    entries[at + 1] = order;
    this.record(q.tauRe, q.tauIm, q.v1Re, q.v1Im, q.v2Re, q.v2Im);
    this.count++;
    q.fromLeft(h, k, k, right);
    q.fromRight(h, k, top, Math.min(k + this.width + 1, end));
  }

  private record(re0: number, im0: number, re1: number, im1: number, re2: number, im2: number): void {
    const { entries } = this;
    const at = ENTRY * this.count;
    entries[at + 2] = re0;
    entries[at + 3] = im0;
    entries[at + 4] = re1;
    entries[at + 5] = im1;
    entries[at + 6] = re2;
    entries[at + 7] = im2;
  }

  private replay(sign: number, a: Matrix, start: number, end: number, first: number): void {
    const { entries, count, reflector: q } = this;
    if (onSimd(a))
      return simd(assembly).replay(this.entriesAt, count, sign, a.at(start, 0), end - start, a.colStride, first);
    for (let at = 0; at < ENTRY * count; at += ENTRY) {
      q.order = entries[at + 1] | 0;
      q.tauRe = entries[at + 2];
      q.tauIm = entries[at + 3];
      q.v1Re = entries[at + 4];
      q.v1Im = entries[at + 5];
      q.v2Re = entries[at + 6];
      q.v2Im = entries[at + 7];
      q.fromRight(a, (entries[at] | 0) - first, start, end, sign);
    }
  }
}
