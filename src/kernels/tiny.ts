/** Loops for matrices so small that views, copies and calls into WebAssembly would cost more than the arithmetic. */
import { type Reals, SINGLE } from '../core/precision';
import { COMPLEX } from '../core/scalar';
import type { Matrix } from '../core/views';

/** Above this, a vector has a norm with all its digits in this precision. */
const TINY_SQUARE = SINGLE ? 1e-60 : 1e-280;

/** A reflector I - tau v v^H that lies in a matrix, with something else in the place of its leading 1. */
export class TinyReflector {
  tauRe = NaN;
  tauIm = NaN;
  offset = 0;
  stride = 0;
  length = 0;

  /**
   * Becomes the reflector of a vector, and overwrites that as `makeReflector` would. Returns false, with the vector as it
   * was, if it is of a size that needs scaling.
   */
  make(data: Reals, offset: number, stride: number, length: number): boolean {
    this.offset = offset;
    this.stride = stride;
    this.length = length;
    const re = data[offset];
    const im = COMPLEX ? data[offset + 1] : 0;
    let tail = im * im;
    for (let i = 1, at = offset + stride; i < length; i++, at += stride) {
      tail += COMPLEX ? data[at] * data[at] + data[at + 1] * data[at + 1] : data[at] * data[at];
    }
    this.tauRe = this.tauIm = 0;
    if (!(tail > TINY_SQUARE && tail + re * re < 1e280)) return length === 1 && im === 0;
    const beta = re < 0 ? Math.sqrt(tail + re * re) : -Math.sqrt(tail + re * re);
    const head = re - beta;
    const scaleRe = COMPLEX ? head / (head * head + im * im) : 1 / head;
    const scaleIm = COMPLEX ? -im / (head * head + im * im) : 0;
    for (let i = 1, at = offset + stride; i < length; i++, at += stride) {
      const old = data[at];
      data[at] = COMPLEX ? scaleRe * old - scaleIm * data[at + 1] : scaleRe * old;
      if (COMPLEX) data[at + 1] = scaleRe * data[at + 1] + scaleIm * old;
    }
    data[offset] = beta;
    if (COMPLEX) data[offset + 1] = 0;
    this.tauRe = -head / beta;
    this.tauIm = -im / beta;
    return true;
  }

  /** Applies it to `count` vectors of the same storage, with v and tau conjugated where their sign is -1. */
  apply(data: Reals, vSign: number, tauSign: number, first: number, step: number, next: number, count: number): void {
    const { offset, stride, length, tauRe } = this;
    const tauIm = tauSign * this.tauIm;
    for (let top = first; count > 0; count--, top += next) {
      let sumRe = data[top];
      let sumIm = COMPLEX ? data[top + 1] : 0;
      for (let i = 1, at = top + step, v = offset + stride; i < length; i++, at += step, v += stride) {
        sumRe += data[v] * data[at];
        if (!COMPLEX) continue;
        sumRe += vSign * data[v + 1] * data[at + 1];
        sumIm += data[v] * data[at + 1] - vSign * data[v + 1] * data[at];
      }
      const wRe = COMPLEX ? tauRe * sumRe - tauIm * sumIm : tauRe * sumRe;
      const wIm = COMPLEX ? tauRe * sumIm + tauIm * sumRe : 0;
      data[top] -= wRe;
      if (COMPLEX) data[top + 1] -= wIm;
      for (let i = 1, at = top + step, v = offset + stride; i < length; i++, at += step, v += stride) {
        data[at] -= COMPLEX ? wRe * data[v] - wIm * vSign * data[v + 1] : wRe * data[v];
        if (COMPLEX) data[at + 1] -= wIm * data[v] + wRe * vSign * data[v + 1];
      }
    }
  }
}

/** (x, y) = (c x + s y, c y - s x) for two contiguous columns of a real matrix. */
export function rotateTiny(a: Matrix, x: number, y: number, c: number, s: number): void {
  const { data, offset, colStride } = a;
  for (let n = a.rows, i = offset + x * colStride, j = offset + y * colStride; n > 0; n--, i++, j++) {
    const old = data[i];
    data[i] = c * old + s * data[j];
    data[j] = c * data[j] - s * old;
  }
}
