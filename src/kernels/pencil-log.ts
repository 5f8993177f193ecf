import type { Reals } from '../core/precision';
import { REAL_BYTES } from '../core/precision';
import { COMPLEX, im, re, scalar } from '../core/scalar';
import { allocateReals, heapReals, mark, release, scratchIntegers } from '../core/scratch';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/pencil.wasm';
import type { Rotation } from './rotation';
import { onSimd, simd } from './simd';
import { rotate } from './vector';

const STRIP_BYTES = 128;

/**
 * Rotations of two neighbouring columns and real reflectors of three, kept so that many can pass over a strip of rows
 * while it is in cache. Records are counted from 0.
 */
export class TransformLog {
  count = 0;
  /** Twice the first column of each record, plus 1 if it is a reflector. */
  readonly codes: Int32Array;
  /** Where the records lie on the heap: c and the parts of s, or tau and the tail of v. */
  readonly records: number;

  constructor(readonly capacity: number) {
    this.codes = scratchIntegers(capacity);
    this.records = allocateReals(3 * capacity);
  }

  /** (x, y) = (c x + s y, c y - conj(s) x) for the columns j and j + 1. */
  addRotation(j: number, { c, s }: Rotation): void {
    this.add(2 * j, c, re(s), im(s));
  }

  /** I - tau v v^T, with v = (1, v1, v2), for the three columns from j on. */
  addReflector(j: number, tau: number, v1: number, v2: number): void {
    this.add(2 * j + 1, tau, v1, v2);
  }

  column(k: number): number {
    return this.codes[k] >> 1;
  }

  rotation(k: number, sign = 1): Rotation {
    const data = heapReals();
    const at = this.records + 3 * k;
    return { c: data[at], s: scalar(data[at + 1], sign * data[at + 2]) };
  }

  /** Applies the records from `from` on to the columns of A; with conjugate sines if `sign` is -1. */
  applyTo(a: Matrix, from = 0, sign = 1): void {
    if (a.rows <= 0 || from >= this.count) return;
    if (onSimd(a)) return this.applyInStrips(a, from, sign);
    for (let k = from; k < this.count; k++) {
      const j = this.column(k);
      if (!COMPLEX && this.codes[k] & 1) reflect(heapReals(), this.records + 3 * k, a, j);
      else {
        const { c, s } = this.rotation(k, sign);
        rotate(a.column(j), a.column(j + 1), c, s);
      }
    }
  }

  private applyInStrips(a: Matrix, from: number, sign: number): void {
    const { codes, count } = this;
    let least = codes[from];
    let end = 0;
    for (let k = from; k < count; k++) {
      least = Math.min(least, codes[k]);
      end = Math.max(end, (codes[k] >> 1) + 2 + (codes[k] & 1));
    }
    const first = least >> 1;
    const start = mark();
    const strip = allocateReals(((end - first) * STRIP_BYTES) / REAL_BYTES);
    simd(assembly).applyLog(
      a.rows,
      first,
      end - first,
      a.offset,
      a.rowStride,
      a.colStride,
      codes.byteOffset + 4 * from,
      this.records + 3 * from,
      count - from,
      sign,
      strip,
    );
    release(start);
  }

  private add(code: number, p: number, q: number, r: number): void {
    const data = heapReals();
    const at = this.records + 3 * this.count;
    this.codes[this.count++] = code;
    data[at] = p;
    data[at + 1] = q;
    data[at + 2] = r;
  }
}

function reflect(records: Reals, at: number, a: Matrix, j: number): void {
  const { data, rowStride, colStride } = a;
  const tau = records[at];
  const v1 = records[at + 1];
  const v2 = records[at + 2];
  for (let n = a.rows, x = a.at(0, j); n > 0; n--, x += rowStride) {
    const y = x + colStride;
    const z = y + colStride;
    const w = tau * (data[x] + v1 * data[y] + v2 * data[z]);
    data[x] -= w;
    data[y] -= v1 * w;
    data[z] -= v2 * w;
  }
}
