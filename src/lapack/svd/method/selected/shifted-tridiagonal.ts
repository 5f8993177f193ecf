import { copySign } from '../../../../core/floats';
import { scratchDoubles, scratchIntegers } from '../../../../core/real-scratch';

/** A pivot below this, beside elements of about 1, is noise; raising it keeps the solution finite. */
const LEAST_PIVOT = 1e-17;

/** The LU factorization, with partial pivoting, of a shifted symmetric tridiagonal matrix. Its diagonal is zero unless given. */
export class ShiftedTridiagonal {
  private readonly pivots: Float64Array;
  private readonly first: Float64Array;
  private readonly second: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly exchanged: Int32Array;

  constructor(
    private readonly beside: Float64Array,
    private readonly diagonal: Float64Array = scratchDoubles(beside.length + 1).fill(0),
  ) {
    const order = beside.length + 1;
    this.pivots = scratchDoubles(order);
    this.first = scratchDoubles(order);
    this.second = scratchDoubles(order);
    this.multipliers = scratchDoubles(order);
    this.exchanged = scratchIntegers(order);
  }

  factor(shift: number): void {
    const { beside, pivots, first, second, multipliers, exchanged } = this;
    const last = beside.length;
    let diagonal = this.diagonal[0] - shift;
    let above = beside[0];
    for (let i = 0; i < last; i++) {
      const next = i + 1 < last ? beside[i + 1] : 0;
      const following = this.diagonal[i + 1] - shift;
      const exchanges = Math.abs(beside[i]) > Math.abs(diagonal);
      exchanged[i] = Number(exchanges);
      pivots[i] = raised(exchanges ? beside[i] : diagonal);
      first[i] = exchanges ? following : above;
      second[i] = exchanges ? next : 0;
      multipliers[i] = (exchanges ? diagonal : beside[i]) / pivots[i];
      diagonal = (exchanges ? above : following) - multipliers[i] * first[i];
      above = exchanges ? -multipliers[i] * next : next;
    }
    pivots[last] = raised(diagonal);
  }

  solve(x: Float64Array): void {
    const { pivots, first, second, multipliers, exchanged } = this;
    const last = x.length - 1;
    for (let i = 0; i < last; i++) {
      const top = exchanged[i] ? x[i + 1] : x[i];
      x[i + 1] = (exchanged[i] ? x[i] : x[i + 1]) - multipliers[i] * top;
      x[i] = top;
    }
    x[last] /= pivots[last];
    for (let i = last - 1; i >= 0; i--) {
      x[i] = (x[i] - first[i] * x[i + 1] - (i + 2 <= last ? second[i] * x[i + 2] : 0)) / pivots[i];
    }
  }
}

function raised(pivot: number): number {
  return Math.abs(pivot) < LEAST_PIVOT ? copySign(LEAST_PIVOT, pivot) : pivot;
}
