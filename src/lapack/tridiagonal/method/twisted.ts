/** Factored tridiagonal matrices and their differential qd transforms, which commit only small relative errors. */
import { scratchDoubles } from '../../../core/real-scratch';
import type { RealVector } from '../../../core/views';
import { qdPivot } from '../../../kernels/sturm';
import { DOUBLE_ULP, type Tridiagonal } from './tridiagonal';

/** L D L^T, for a unit lower bidiagonal L. Beside D it holds the products l d and l^2 d, whose last elements are 0. */
export class Representation {
  readonly d: Float64Array;
  readonly ld: Float64Array;
  readonly lld: Float64Array;

  constructor(order: number) {
    this.d = scratchDoubles(order);
    this.ld = scratchDoubles(order).fill(0);
    this.lld = scratchDoubles(order).fill(0);
  }

  /** Becomes T - shift I. Returns whether that is definite. */
  factor(t: Tridiagonal, shift: number): boolean {
    const { d, ld, lld } = this;
    d[0] = t.d[0] - shift;
    for (let i = 0; i < t.e.length; i++) {
      ld[i] = t.e[i];
      lld[i] = ld[i] * (ld[i] / d[i]);
      d[i + 1] = t.d[i + 1] - shift - lld[i];
    }
    return d.every((pivot) => pivot * Math.sign(d[0]) > 0);
  }

  /** Multiplies each element of D and of L by a factor of its own. */
  perturb(factor: () => number): void {
    const { d, ld, lld } = this;
    for (let i = 0; i < d.length; i++) {
      d[i] *= factor();
      ld[i] *= factor();
      lld[i] = ld[i] * (ld[i] / d[i]);
    }
  }

  /** Becomes `parent` - shift I, by the stationary transform. Returns its largest pivot, which may be NaN. */
  shift(parent: Representation, shift: number): number {
    const { d, ld, lld } = this;
    let largest = 0;
    ld.set(parent.ld);
    for (let i = 0, s = -shift; i < d.length; i++) {
      d[i] = qdPivot(parent.d[i], s);
      lld[i] = ld[i] * (ld[i] / d[i]);
      s = parent.lld[i] * (s / d[i]) - shift;
      largest = Math.max(largest, Math.abs(d[i]));
    }
    return largest;
  }
}

/** Room to factor L D L^T - value I from the top and from the bottom. */
export class Twisted {
  private readonly downwards: Float64Array;
  private readonly upwards: Float64Array;
  private readonly fromTop: Float64Array;
  private readonly fromBottom: Float64Array;

  constructor(order: number) {
    this.downwards = scratchDoubles(order);
    this.upwards = scratchDoubles(order);
    this.fromTop = scratchDoubles(order);
    this.fromBottom = scratchDoubles(order);
  }

  /** The unit vector of an eigenvalue with this relative gap. Elements that are negligible for it are exactly zero. */
  solve(node: Representation, value: number, gap: number, z: RealVector): void {
    const { downwards, upwards, fromTop: x } = this;
    const { ld } = node;
    const twist = this.factor(node, value);
    const negligible = (DOUBLE_ULP * gap * Math.abs(value)) / 4;
    let squares = 1;
    x.fill(0);
    x[twist] = 1;
    for (let i = twist - 1; i >= 0; i--) {
      const next = -downwards[i] * x[i + 1];
      if ((Math.abs(next) + Math.abs(x[i + 1])) * Math.abs(ld[i]) < negligible) break;
      squares += (x[i] = next) ** 2;
    }
    for (let i = twist; i < x.length - 1; i++) {
      const next = -upwards[i] * x[i];
      if ((Math.abs(next) + Math.abs(x[i])) * Math.abs(ld[i]) < negligible) break;
      squares += (x[i + 1] = next) ** 2;
    }
    const scale = 1 / Math.sqrt(squares);
    for (let i = 0; i < x.length; i++) z.set(i, x[i] * scale);
  }

  /** Finds the multipliers of both factorizations, and the row in which they meet with the least pivot. */
  private factor({ d, ld, lld }: Representation, value: number): number {
    const { downwards, upwards, fromTop, fromBottom } = this;
    const last = d.length - 1;
    fromTop[0] = 0;
    let p = (fromBottom[last] = d[last] - value);
    // The stationary and the progressive transform in one loop, so that their divisions overlap.
    for (let i = 0, k = last - 1, s = -value; i < last; i++, k--) {
      const [top, bottom] = [qdPivot(d[i], s), qdPivot(lld[k], p)];
      downwards[i] = ld[i] / top;
      upwards[k] = ld[k] / bottom;
      s = (fromTop[i + 1] = lld[i] * (s / top)) - value;
      p = fromBottom[k] = d[k] * (p / bottom) - value;
    }
    let twist = 0;
    for (let i = 0, least = Infinity; i <= last; i++) {
      const pivot = Math.abs(fromTop[i] + fromBottom[i]);
      if (pivot < least) [twist, least] = [i, pivot];
    }
    return twist;
  }
}
