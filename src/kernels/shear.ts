/** The inner loops of one-sided Jacobi. They run millions of times, so they take no views and no complex objects. */
import { REAL_BYTES } from '../core/precision';
import { COMPLEX, WIDTH, im, re } from '../core/scalar';
import { allocateReals, scratchIntegers } from '../core/scratch';
import type { Matrix } from '../core/views';
import { heap } from '../runtime/heap';
import { assembly, type Kernels } from './assembly/shear.wasm';
import { onSimd, simd } from './simd';
import { dot } from './vector';

/** Works on the contiguous columns of one matrix, and holds the latest inner product. */
export class ColumnShears {
  re = NaN;
  im = NaN;
  private readonly kernels: Kernels | null;

  constructor(private readonly a: Matrix) {
    this.kernels = onSimd(a) ? simd(assembly) : null;
  }

  /** Takes a_p^H a_q. */
  dot(p: number, q: number): void {
    const { a, kernels } = this;
    if (kernels) {
      this.re = kernels.dot(a.rows, a.at(0, p), WIDTH, -1, a.at(0, q), WIDTH, 1, 0);
      this.im = COMPLEX ? heap.f64[0] : 0;
    } else {
      const product = dot(a.column(p).conjugate(), a.column(q));
      this.re = re(product);
      this.im = im(product);
    }
  }

  /** (a_p, a_q) = (a_p + toP conj(w) a_q, a_q + toQ w a_p), where w = wRe + i wIm. */
  shear(p: number, q: number, toP: number, toQ: number, wRe: number, wIm: number): void {
    const { a, kernels } = this;
    if (kernels) return kernels.shear(a.rows, a.at(0, p), a.at(0, q), toP * wRe, -toP * wIm, toQ * wRe, toQ * wIm);
    const { data } = a;
    const [aRe, aIm, bRe, bIm] = [toP * wRe, -toP * wIm, toQ * wRe, toQ * wIm];
    for (let n = a.rows, i = a.at(0, p), j = a.at(0, q); n > 0; n--, i += WIDTH, j += WIDTH) {
      const xRe = data[i];
      const yRe = data[j];
      if (COMPLEX) {
        const xIm = data[i + 1];
        const yIm = data[j + 1];
        data[i] = xRe + aRe * yRe - aIm * yIm;
        data[i + 1] = xIm + aRe * yIm + aIm * yRe;
        data[j] = yRe + bRe * xRe - bIm * xIm;
        data[j + 1] = yIm + bRe * xIm + bIm * xRe;
      } else {
        data[i] = xRe + aRe * yRe;
        data[j] = yRe + bRe * xRe;
      }
    }
  }

  /** `shear`, and `dot(p, q + 1)` in the same pass. */
  shearAndDot(p: number, q: number, toP: number, toQ: number, wRe: number, wIm: number): void {
    const { a, kernels } = this;
    if (kernels) {
      const y = a.at(0, q);
      this.re = kernels.shearAndDot(
        a.rows,
        a.at(0, p),
        y,
        toP * wRe,
        -toP * wIm,
        toQ * wRe,
        toQ * wIm,
        y + a.colStride,
        0,
      );
      this.im = COMPLEX ? heap.f64[0] : 0;
    } else {
      this.shear(p, q, toP, toQ, wRe, wIm);
      this.dot(p, q + 1);
    }
  }
}

/** Shears of one column with several others, on which nothing waits. They are applied together, in half the loads. */
export class DeferredShears {
  private readonly kernels: Kernels | null;
  private readonly atOnce: ColumnShears;
  private readonly partners: Int32Array;
  private readonly partnersAddress: number;
  private readonly shears: number;
  private count = 0;

  constructor(
    private readonly a: Matrix,
    most: number,
  ) {
    this.kernels = onSimd(a) ? simd(assembly) : null;
    this.atOnce = new ColumnShears(a);
    this.partners = scratchIntegers(most);
    this.partnersAddress = this.partners.byteOffset | 0;
    this.shears = allocateReals(6 * most);
  }

  /** As `ColumnShears.shear`, with the same p until the next `flush`. */
  add(p: number, q: number, toP: number, toQ: number, wRe: number, wIm: number): void {
    if (!this.kernels) return this.atOnce.shear(p, q, toP, toQ, wRe, wIm);
    const { data } = this.a;
    const at = this.shears + 6 * this.count;
    this.partners[this.count++] = this.a.at(0, q) * REAL_BYTES;
    data[at] = toP * wRe;
    data[at + 1] = toQ * wRe;
    if (!COMPLEX) return;
    data[at + 3] = -(data[at + 2] = toP * wIm);
    data[at + 4] = -(data[at + 5] = toQ * wIm);
  }

  flush(p: number): void {
    if (this.count > 0)
      this.kernels!.shearRun(this.a.rows, this.a.at(0, p), this.partnersAddress, this.shears, this.count);
    this.count = 0;
  }
}
