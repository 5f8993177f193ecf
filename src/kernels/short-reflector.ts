import { copySign } from '../core/floats';
import { REAL_BYTES, type Reals } from '../core/precision';
import { COMPLEX, type Scalar, im, re } from '../core/scalar';
import { allocateReals, mark, release } from '../core/scratch';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/bulges.wasm';
import { onSimd, simd } from './simd';

/** Q = I - tau v v^H with v = (1, v1) or (1, v1, v2). One object serves for many in turn. */
export class ShortReflector {
  order = 0;
  tauRe = NaN;
  tauIm = NaN;
  v1Re = NaN;
  v1Im = NaN;
  v2Re = NaN;
  v2Im = NaN;

  /** Becomes the reflector for which Q^H x = (beta, 0, 0), as `larfg` makes it, and returns beta. */
  make(order: number, x0: Scalar, x1: Scalar, x2: Scalar): number {
    this.order = order;
    const tail = Math.abs(re(x1)) + Math.abs(re(x2)) + (Math.abs(im(x0)) + Math.abs(im(x1)) + Math.abs(im(x2)));
    if (tail === 0) {
      this.tauRe = this.tauIm = this.v1Re = this.v1Im = this.v2Re = this.v2Im = 0;
      return re(x0);
    }
    const size = tail + Math.abs(re(x0));
    const factor = size < 1e-140 ? 4.149515568880993e180 : size > 1e140 ? 2.409919865102884e-181 : 1; // 2^600, 2^-600
    // prettier-ignore
    const re0 = re(x0) * factor, re1 = re(x1) * factor, re2 = re(x2) * factor,
      im0 = im(x0) * factor, im1 = im(x1) * factor, im2 = im(x2) * factor;
    const beta = -copySign(Math.sqrt(re0 * re0 + (re1 * re1 + re2 * re2) + (im0 * im0 + im1 * im1 + im2 * im2)), re0);
    const head = re0 - beta;
    const inverseRe = COMPLEX ? head / (head * head + im0 * im0) : 1 / head;
    const inverseIm = COMPLEX ? -im0 / (head * head + im0 * im0) : 0;
    this.tauRe = -head / beta;
    this.tauIm = -im0 / beta;
    this.v1Re = inverseRe * re1 - inverseIm * im1;
    this.v1Im = inverseRe * im1 + inverseIm * re1;
    this.v2Re = inverseRe * re2 - inverseIm * im2;
    this.v2Im = inverseRe * im2 + inverseIm * re2;
    return beta / factor;
  }

  /** A = Q^H A in the rows from k on, and the columns from `start` to `end`. */
  fromLeft(a: Matrix, k: number, start: number, end: number): void {
    this.apply(a, -1, a.at(k, start), a.rowStride, end - start, a.colStride);
  }

  /** A = A Q in the columns from k on, and the rows from `start` to `end`. With sign = -1, A conj(Q). */
  fromRight(a: Matrix, k: number, start: number, end: number, sign = 1): void {
    this.apply(a, sign, a.at(start, k), a.colStride, end - start, a.rowStride);
  }

  private apply(a: Matrix, sign: number, at: number, gap: number, count: number, step: number): void {
    if (count <= 0) return;
    if (!onSimd(a)) return this.applyTo(a.data, sign, at, gap, count, step);
    const { order, tauRe, tauIm, v1Re, v1Im, v2Re, v2Im } = this;
    const start = mark();
    const entry = REAL_BYTES * allocateReals(64 / REAL_BYTES);
    simd(assembly).reflectShort(order, tauRe, tauIm, v1Re, v1Im, v2Re, v2Im, entry, sign, at, gap, count, step);
    release(start);
  }

  private applyTo(x: Reals, sign: number, at: number, gap: number, count: number, step: number): void {
    const { tauRe, v1Re, v2Re } = this;
    const hasThird = this.order === 3;
    if (!COMPLEX) {
      for (let i = at, j = at + gap, k = j + gap; count > 0; count--, i += step, j += step, k += step) {
        const w = tauRe * (hasThird ? x[i] + v1Re * x[j] + v2Re * x[k] : x[i] + v1Re * x[j]);
        x[i] -= w;
        x[j] -= w * v1Re;
        if (hasThird) x[k] -= w * v2Re;
      }
      return;
    }
    const tauIm = sign * this.tauIm;
    const v1Im = sign * this.v1Im;
    const v2Im = sign * this.v2Im;
    for (let i = at, j = at + gap, k = j + gap; count > 0; count--, i += step, j += step, k += step) {
      let sumRe = x[i] + v1Re * x[j] - v1Im * x[j + 1];
      let sumIm = x[i + 1] + v1Re * x[j + 1] + v1Im * x[j];
      if (hasThird) {
        sumRe += v2Re * x[k] - v2Im * x[k + 1];
        sumIm += v2Re * x[k + 1] + v2Im * x[k];
      }
      const wRe = tauRe * sumRe - tauIm * sumIm;
      const wIm = tauRe * sumIm + tauIm * sumRe;
      x[i] -= wRe;
      x[i + 1] -= wIm;
      x[j] -= wRe * v1Re + wIm * v1Im;
      x[j + 1] -= wIm * v1Re - wRe * v1Im;
      if (!hasThird) continue;
      x[k] -= wRe * v2Re + wIm * v2Im;
      x[k + 1] -= wIm * v2Re - wRe * v2Im;
    }
  }
}
