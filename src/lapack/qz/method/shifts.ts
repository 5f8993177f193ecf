/** Shifts, and the bulges that carry them. All is computed for A and B divided by their norms, and so stays in range. */
import { lange } from '../../../aux/norms/lange';
import { timesPowerOfTwo } from '../../../core/floats';
import { SAFE_MIN, ULP } from '../../../core/precision';
import {
  COMPLEX,
  type Scalar,
  abs,
  abs1,
  add,
  div,
  divReal,
  mul,
  mulReal,
  re,
  scalar,
  sub,
} from '../../../core/scalar';
import { scratchMatrix } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { blockBefore } from '../../schur/method/blocks';
import { standardShifts } from '../../schur/method/shifts';
import type { Pair } from './pencil';
import { spectrumOfBlock } from './two-by-two';

/** The leading or trailing 2 x 2 part of A B^-1. */
interface Corner {
  m11: Scalar;
  m21: Scalar;
  m12: Scalar;
  m22: Scalar;
}

/** One shift. In real arithmetic `second` and `imaginary` may make it two: first + i imaginary, second - i imaginary. */
export interface Shifts {
  first: Scalar;
  second: number | null;
  imaginary: number;
}

function single(first: Scalar): Shifts {
  return { first, second: null, imaginary: 0 };
}

export class ShiftSource {
  readonly normA: number;
  readonly normB: number;
  private readonly room: Matrix = scratchMatrix(2, 2);

  constructor(
    private readonly pair: Pair,
    active: Pair,
  ) {
    this.normA = Math.max(SAFE_MIN, lange('F', active.a));
    this.normB = Math.max(SAFE_MIN, lange('F', active.b));
  }

  /** The eigenvalue of the last 2 x 2 block that is nearer to its last element, or both if they are a conjugate pair. */
  wilkinson(end: number): Shifts {
    if (COMPLEX) return single(this.nearerEigenvalue(this.corner(end - 2)));
    const shifts = this.ofBlock(this.pair, end - 2);
    if (shifts.imaginary !== 0) return shifts;
    const last = re(div(this.a(end - 1, end - 1), this.pivot(end - 1)));
    const [first, second] = [re(shifts.first), shifts.second!];
    return single(scalar(Math.abs(first - last) > Math.abs(second - last) ? second : first));
  }

  /** Shifts that break the symmetry on which the usual ones have stalled; others for each `attempt`. */
  exceptional(end: number, attempt: number): Shifts {
    const { m21, m22 } = this.corner(end - 2);
    const radius = abs1(m21) * (0.75 + 0.21 * (attempt % 7));
    if (attempt % 2 === 1) return single(add(m22, scalar(radius)));
    const first = add(m22, scalar(-0.6 * radius, 0.8 * radius));
    return COMPLEX ? single(first) : { first, second: re(first), imaginary: 0.8 * radius };
  }

  /** About `count` of the finite eigenvalues of a Schur form, from the last. Real ones go in twos. */
  ofSchurForm(form: Pair, count: number): Shifts[] {
    const list: Shifts[] = [];
    let lonely: Shifts | null = null;
    for (let j = form.a.rows; j > 0 && count > 0;) {
      const size = blockBefore(form.a, j);
      j -= size;
      const beta = divReal(form.b.get(j + size - 1, j + size - 1), this.normB);
      if (abs1(beta) <= ULP) continue;
      count -= size;
      const shifts = size === 2 ? this.ofBlock(form, j) : single(div(divReal(form.a.get(j, j), this.normA), beta));
      if (!COMPLEX && size === 1 && lonely) {
        lonely.second = re(shifts.first);
        lonely = null;
      } else {
        list.push(shifts);
        if (size === 1) lonely = shifts;
      }
    }
    return list;
  }

  /** A multiple of the first column of the product of A B^-1 - shift I, for the block that starts at row j. */
  firstColumn(j: number, { first, second, imaginary }: Shifts): Scalar[] {
    if (second === null) return [sub(this.a(j, j), mul(first, this.pivot(j))), this.a(j + 1, j)];
    const { m11, m21, m12, m22 } = this.corner(j);
    const [x, y] = [re(m11) - re(first), re(m11) - second];
    // The divisor keeps the products of a tiny block from underflowing.
    const divisor = Math.abs(y) + imaginary + abs(m21) || 1;
    const below = re(m21) / divisor;
    return [
      scalar(x * (y / divisor) + imaginary * (imaginary / divisor) + re(m12) * below),
      scalar(below * (x + (re(m22) - second))),
      mulReal(div(this.a(j + 2, j + 1), this.pivot(j + 1)), below),
    ];
  }

  /** The last row at which a single shift can come in, because the fill before it would be negligible; else `first`. */
  entrance(first: number, end: number, shifts: Shifts): number {
    for (let j = end - 2; j > first && shifts.second === null; j--) {
      const diagonal = sub(this.a(j, j), mul(shifts.first, this.pivot(j)));
      if (abs1(this.a(j, j - 1)) * abs1(this.a(j + 1, j)) <= ULP * abs1(diagonal)) return j;
    }
    return first;
  }

  private nearerEigenvalue({ m11, m21, m12, m22 }: Corner): Scalar {
    const { room } = this;
    room.set(0, 0, m11);
    room.set(1, 0, m21);
    room.set(0, 1, m12);
    room.set(1, 1, m22);
    const { re1, im1 } = standardShifts(room, 2);
    return scalar(re1, im1);
  }

  private a(i: number, j: number): Scalar {
    return divReal(this.pair.a.get(i, j), this.normA);
  }

  /** B(j,j). An earlier bulge of the same sweep may have left it too small to divide by. */
  private pivot(j: number): Scalar {
    const entry = divReal(this.pair.b.get(j, j), this.normB);
    return abs1(entry) < ULP ? scalar(ULP) : entry;
  }

  private corner(j: number): Corner {
    const b12 = divReal(this.pair.b.get(j, j + 1), this.normB);
    const m11 = div(this.a(j, j), this.pivot(j));
    const m21 = div(this.a(j + 1, j), this.pivot(j));
    const m12 = div(sub(this.a(j, j + 1), mul(m11, b12)), this.pivot(j + 1));
    const m22 = div(sub(this.a(j + 1, j + 1), mul(m21, b12)), this.pivot(j + 1));
    return { m11, m21, m12, m22 };
  }

  private ofBlock(pair: Pair, j: number): Shifts {
    const { a, b, near, far, imaginary } = spectrumOfBlock(pair, j);
    const factor = timesPowerOfTwo(this.normB, -b.exponent) / timesPowerOfTwo(this.normA, -a.exponent);
    return { first: scalar(near * factor), second: far * factor, imaginary: imaginary * factor };
  }
}
