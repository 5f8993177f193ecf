import { SAFE_MIN, ULP, rounded } from '../../../core/precision';
import { re } from '../../../core/scalar';
import type { MatrixOperand } from '../../../core/views';

/** The least pivot, and the reciprocal of the largest solution. */
export const LEAST = SAFE_MIN / ULP;

/** A X + sign X B = scale C for real blocks of order 1 or 2: a linear system, solved with complete pivoting. */
export class SmallSylvester {
  /** C by columns, without gaps; afterwards X. */
  readonly x = new Float64Array(4);
  /** A pivot was raised to the least that was allowed. */
  perturbed = false;
  /** By rows of four. */
  private readonly system = new Float64Array(16);
  private readonly exchanges = new Int32Array(4);

  /** A is the block of order m at row i of `a`, and B that of order n at row j of `b`. Returns the scale. */
  solve(
    a: MatrixOperand,
    i: number,
    m: number,
    sign: number,
    b: MatrixOperand,
    j: number,
    n: number,
    least: number,
  ): number {
    const { system } = this;
    for (let at = 0; at < 16; at++) system[at] = 0;
    for (let col = 0; col < n; col++) {
      for (let row = 0; row < m; row++) {
        const equation = 4 * (row + m * col);
        for (let k = 0; k < m; k++) system[equation + k + m * col] = re(a.get(i + row, i + k));
        for (let k = 0; k < n; k++) system[equation + row + m * k] += sign * re(b.get(j + k, j + col));
      }
    }
    this.eliminate(m * n, least);
    return this.substitute(m * n);
  }

  private eliminate(order: number, least: number): void {
    const { system, x, exchanges } = this;
    this.perturbed = false;
    for (let k = 0; k < order; k++) {
      let best = 5 * k;
      let largest = 0;
      for (let row = k; row < order; row++) {
        for (let at = 4 * row + k; at < 4 * row + order; at++) {
          if (!(Math.abs(system[at]) > largest)) continue;
          largest = Math.abs(system[at]);
          best = at;
        }
      }
      const row = best >> 2;
      const col = (exchanges[k] = best & 3);
      if (row !== k) for (let l = k; l < order; l++) exchange(system, 4 * k + l, 4 * row + l);
      if (col !== k) for (let l = 0; l < order; l++) exchange(system, 4 * l + k, 4 * l + col);
      exchange(x, k, row);
      if (Math.abs(system[5 * k]) < least) {
        system[5 * k] = least;
        this.perturbed = true;
      }
      for (let below = k + 1; below < order; below++) {
        const multiplier = system[4 * below + k] / system[5 * k];
        x[below] -= multiplier * x[k];
        for (let l = k + 1; l < order; l++) system[4 * below + l] -= multiplier * system[4 * k + l];
      }
    }
  }

  /** No element of a row exceeds its pivot, so the solution is at most 8 times the largest x(k) / pivot(k). */
  private substitute(order: number): number {
    const { system, x, exchanges } = this;
    let largest = 0;
    let overflows = false;
    for (let k = 0; k < order; k++) {
      largest = Math.max(largest, Math.abs(x[k]));
      overflows ||= 8 * LEAST * Math.abs(x[k]) > Math.abs(system[5 * k]);
    }
    const scale = overflows ? Math.min(1, rounded(0.125 / largest)) : 1;
    for (let k = order - 1; k >= 0; k--) {
      const reciprocal = 1 / system[5 * k];
      let sum = x[k] * scale * reciprocal;
      for (let l = k + 1; l < order; l++) sum -= system[4 * k + l] * reciprocal * x[l];
      x[k] = sum;
    }
    for (let k = order - 2; k >= 0; k--) exchange(x, k, exchanges[k]);
    return scale;
  }
}

function exchange(values: Float64Array, i: number, j: number): void {
  const held = values[i];
  values[i] = values[j];
  values[j] = held;
}

export const smallSylvester: SmallSylvester = new SmallSylvester();

/** The largest magnitude in the real block of this order at row k. */
export function sizeOfBlock(a: MatrixOperand, k: number, order: number): number {
  let largest = 0;
  for (let j = k; j < k + order; j++) {
    for (let i = k; i < k + order; i++) largest = Math.max(largest, Math.abs(re(a.get(i, j))));
  }
  return largest;
}
