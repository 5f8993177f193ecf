import { SAFE_MIN, ULP } from '../../../core/precision';
import { ZERO, abs1 } from '../../../core/scalar';
import { mark, release } from '../../../core/scratch';
import { DEFLATION_NIBBLE, QZ_LEAF, deflationWindow, shiftCount } from '../tuning';
import { collectConverged, reattach } from './early-deflation';
import { Equivalence } from './equivalence';
import { type Pencil, detach, diagonalBlock } from './pencil';
import { ShiftSource, type Shifts } from './shifts';
import { multishiftSweep, sweep } from './sweep';
import { diagonalize, spectrumOfBlock } from './two-by-two';

const SWEEPS_PER_EIGENVALUE = 60;
/** The sweeps without a deflation between exceptional shifts. */
const EXCEPTIONAL_PERIOD = 10;
/** After so many, tiny elements are probably swallowing the shifts, and are judged against the norm of A. */
const STALLED = 15;

/** The QZ iteration on the rows and columns from `start` to `end` of a Hessenberg-triangular pencil. */
export class QzIteration {
  private readonly pencil: Equivalence;
  private readonly source: ShiftSource;
  /** Sweeps since the last deflation. */
  private sweeps = 0;

  /** Unless `whole`, only the diagonal blocks of the Schur form are computed, with the same bits. */
  constructor(
    pencil: Pencil,
    private readonly start: number,
    private end: number,
    private readonly whole: boolean,
  ) {
    this.pencil = new Equivalence(pencil);
    this.source = new ShiftSource(pencil, diagonalBlock(pencil, start, end));
  }

  /** Returns 0, or the row from which on the form is reached. B's diagonal is left with any signs or phases. */
  run(): number {
    let budget = SWEEPS_PER_EIGENVALUE * (this.end - this.start);
    while (this.end > this.start && budget > 0) {
      const first = this.startOfBlock();
      if (first === this.end - 1) this.deflate(1);
      else {
        this.focus(first);
        if (this.isolateInfinite(first)) continue;
        budget--;
        this.sweeps++;
        if (this.end - first <= QZ_LEAF || !this.multishiftStep(first)) this.singleStep(first);
      }
    }
    this.pencil.flush();
    return this.end > this.start ? this.end : 0;
  }

  private deflate(rows: number): void {
    this.end -= rows;
    this.sweeps = 0;
  }

  /** The first row of the last unreduced block, once a negligible element before it is zero. */
  private startOfBlock(): number {
    const { a } = this.pencil;
    const floor = Math.max(SAFE_MIN, this.sweeps >= STALLED ? ULP * this.source.normA : 0);
    for (let j = this.end - 1; j > this.start; j--) {
      if (abs1(a.get(j, j - 1)) <= Math.max(floor, ULP * (abs1(a.get(j, j)) + abs1(a.get(j - 1, j - 1))))) {
        a.set(j, j - 1, ZERO);
        return j;
      }
    }
    return this.start;
  }

  /** Makes the window contain the active block. One that is small already is kept, so that its logs grow long. */
  private focus(first: number): void {
    const { pencil, end } = this;
    const isSmall = pencil.start <= first && end <= pencil.end && pencil.end - pencil.start <= QZ_LEAF;
    if (!isSmall || !this.whole) pencil.focus(first, end);
    if (this.whole) return;
    pencil.reachStart = first;
    pencil.reachEnd = end;
  }

  /** Splits off an infinite eigenvalue, if the diagonal of B shows one. */
  private isolateInfinite(first: number): boolean {
    const { pencil, end } = this;
    const { a, b } = pencil;
    const negligible = Math.max(SAFE_MIN, ULP * this.source.normB);
    let j = end - 1;
    while (j >= first && !(abs1(b.get(j, j)) <= negligible)) j--;
    if (j < first) return false;
    b.set(j, j, ZERO);
    if (j === first) pencil.clearByRows(a, j + 1, j, j);
    else {
      for (; j < end - 1; j++) {
        pencil.clearByRows(b, j + 1, j + 1, j - 1);
        pencil.clearByColumns(a, j + 1, j - 1, j + 2);
      }
      pencil.clearByColumns(a, j, j - 1, end);
    }
    return true;
  }

  private singleStep(first: number): void {
    const { pencil, source, end } = this;
    let shifts = source.wilkinson(end);
    if (end - first === 2 && shifts.imaginary !== 0) {
      diagonalize(pencil, first);
      const isFinite = abs1(pencil.b.get(first + 1, first + 1)) > SAFE_MIN;
      if (isFinite && spectrumOfBlock(pencil, first).imaginary !== 0) this.deflate(2);
      return;
    }
    if (this.sweeps % EXCEPTIONAL_PERIOD === 0) shifts = source.exceptional(end, this.sweeps / EXCEPTIONAL_PERIOD);
    if (end - first === 2) shifts.second = null;
    sweep(pencil, source, shifts, first, end);
  }

  /** Early deflation, and a sweep with the shifts that it leaves. False if it has done nothing. */
  private multishiftStep(first: number): boolean {
    if (this.sweeps % EXCEPTIONAL_PERIOD === 0) return false;
    const { pencil, source } = this;
    const order = this.end - first;
    const width = deflationWindow(order);
    const top = this.end - width;

    const start = mark();
    const window = detach(diagonalBlock(pencil, top - 1, this.end));
    window.a.set(1, 0, ZERO);
    let shifts: Shifts[] = [];
    let converged = 0;
    if (new QzIteration(window, 1, width + 1, true).run() === 0) {
      const kept = collectConverged(window, pencil.a.get(top, top - 1));
      shifts = source.ofSchurForm(diagonalBlock(window, 1, kept), shiftCount(order));
      converged = width + 1 - kept;
      if (converged > 0) reattach(pencil, window, kept, first, top);
    }
    release(start);

    if (converged > 0) this.deflate(converged);
    if (converged > DEFLATION_NIBBLE * width || shifts.length === 0) return converged > 0;
    multishiftSweep(pencil, source, shifts, first, this.end);
    return true;
  }
}
