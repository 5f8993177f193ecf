import { EPS } from '../../../core/precision';
import { abs } from '../../../core/scalar';
import type { Matrix, Vector } from '../../../core/views';
import { norm2 } from '../../../kernels/norms';

/**
 * The norms of the parts of columns that pivoted QR has yet to reduce. They are downdated until half their digits may
 * be lost, by the test of Drmac and Bujanovic, "On the failure of rank-revealing QR factorization software".
 */
export class ColumnNorms {
  private readonly norms: Float64Array;
  /** Each norm when it was last computed; -1 while it waits for that. */
  private readonly computed: Float64Array;

  constructor(cols: number) {
    this.norms = new Float64Array(cols);
    this.computed = new Float64Array(cols).fill(-1);
  }

  /** Computes those that are due, from row j down in the columns from j on. */
  refresh(a: Matrix, j: number): void {
    const { norms, computed } = this;
    for (let i = j; i < norms.length; i++) if (computed[i] < 0) computed[i] = norms[i] = norm2(a.column(i, j));
  }

  /** The largest norm from column j on; NaN if any is. */
  largest(j: number): number {
    let largest = 0;
    for (let i = j; i < this.norms.length; i++) largest = Math.max(largest, this.norms[i]);
    return largest;
  }

  /** The first column from j on that has this norm. */
  find(norm: number, j: number): number {
    return this.norms.findIndex((other, i) => i >= j && Object.is(other, norm));
  }

  /** Returns the first largest column from j on, whose place column j takes. */
  takeLargest(j: number): number {
    const { norms, computed } = this;
    let largest = j;
    for (let i = j + 1; i < norms.length; i++) if (norms[i] > norms[largest]) largest = i;
    norms[largest] = norms[j];
    computed[largest] = computed[j];
    return largest;
  }

  /** Takes out row j of R. Returns false if some norm needs `refresh`. */
  downdate(row: Vector, j: number): boolean {
    const { norms, computed } = this;
    let trusted = true;
    for (let i = j + 1; i < norms.length; i++) {
      if (norms[i] === 0) continue;
      const share = abs(row.get(i)) / norms[i];
      const rest = Math.max(0, (1 + share) * (1 - share));
      const shrinkage = norms[i] / computed[i];
      if (rest * shrinkage * shrinkage <= Math.sqrt(EPS)) {
        computed[i] = -1;
        trusted = false;
      } else {
        norms[i] *= Math.sqrt(rest);
      }
    }
    return trusted;
  }
}
