/** Francis's QR iteration, one bulge at a time: with two shifts for a real matrix, and one for a complex. */
import { ULP } from '../../../core/precision';
import { COMPLEX, ONE, abs, abs1, conj, im, mul, phase, scalar, sub } from '../../../core/scalar';
import { mark, release } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { BulgeChase } from '../../../kernels/bulges';
import { sweepWhileConverging, sweepsOnSimd } from '../../../kernels/francis';
import { scale } from '../../../kernels/vector';
import { standardizeBlock } from './blocks';
import { PATIENCE, forceSplit, splitOff, underflowLevel } from './deflation';
import {
  type ShiftPair,
  type Start,
  doubleShiftStart,
  exceptionalShifts,
  singleShiftStart,
  standardShifts,
} from './shifts';

/** Both matrices have contiguous columns. */
export interface SchurProblem {
  /** Upper Hessenberg, with zeros below. */
  h: Matrix;
  /** Gets the transformations from the right. */
  z: Matrix | null;
  /** Whether all of H is transformed. If not, only its diagonal blocks come out right; their bits are the same. */
  whole: boolean;
}

const SHIFTS = COMPLEX ? 1 : 2;
const EXCEPTIONAL_PERIOD = 10;

/**
 * Brings the block of the rows from `lo` to `hi` into Schur form. Returns 0, or the row before which it has failed to.
 */
export function iterateWithOneBulge(problem: SchurProblem, lo: number, hi: number): number {
  const { h, z, whole } = problem;
  const start = mark();
  let bulges = null;
  const tiny = underflowLevel(hi - lo);
  const mostSweeps = 30 * Math.max(10, hi - lo);
  for (let sweeps = 0; hi > lo && sweeps <= mostSweeps;) {
    if (sweeps === 0 && sweepsOnSimd(h)) {
      hi = sweepWhileConverging(h, z, whole, lo, hi, tiny, (sweeps = EXCEPTIONAL_PERIOD - 1));
      if (hi === lo) break;
    }
    const first = splitOff(h, lo, hi, tiny);
    if (hi - first <= SHIFTS) {
      if (hi - first === 2) standardizeBlock(h, z, first, whole);
      hi = first;
      sweeps = 0;
    } else {
      bulges ??= new BulgeChase(h, SHIFTS + 1, hi - lo);
      if (COMPLEX) makeSubdiagonalReal(problem, first, hi);
      sweep(problem, bulges, first, hi, shiftsOfSweep(h, first, hi, ++sweeps));
      if (sweeps >= PATIENCE) forceSplit(h, first, hi);
    }
  }
  release(start);
  return hi > lo ? hi : 0;
}

function shiftsOfSweep(h: Matrix, lo: number, hi: number, count: number): ShiftPair {
  if (count % EXCEPTIONAL_PERIOD !== 0) return standardShifts(h, hi);
  const isAtBottom = count % (2 * EXCEPTIONAL_PERIOD) === 0;
  return isAtBottom ? exceptionalShifts(h, hi - 1, hi - 1, hi - 2) : exceptionalShifts(h, lo, lo + 1, lo + 2);
}

function makeSubdiagonalReal({ h, z, whole }: SchurProblem, lo: number, hi: number): void {
  for (let k = lo + 1; k < hi; k++) {
    const element = h.get(k, k - 1);
    if (im(element) === 0) continue;
    const turn = phase(element);
    h.set(k, k - 1, scalar(abs(element)));
    scale(conj(turn), h.row(k, k + 1, whole ? h.cols : hi));
    scale(turn, h.column(k, whole ? 0 : lo, k));
    if (k + 1 < hi) h.set(k + 1, k, mul(h.get(k + 1, k), turn));
    if (z) scale(turn, z.column(k));
  }
}

function sweep({ h, z, whole }: SchurProblem, bulges: BulgeChase, lo: number, hi: number, shifts: ShiftPair): void {
  let k = hi - SHIFTS - 1;
  while (k > lo && !canStartAt(h, k, shifts)) k--;
  const { x0, x1, x2 } = startAt(h, k, shifts);
  bulges.forget();
  bulges.introduce(x0, x1, x2);
  bulges.chase(k, hi - 1, hi, whole ? 0 : lo, whole ? h.cols : hi);
  if (k > lo) h.set(k, k - 1, mul(h.get(k, k - 1), sub(ONE, conj(bulges.firstTau()))));
  if (z) bulges.fromRight(z, 0, z.rows);
}

function startAt(h: Matrix, k: number, shifts: ShiftPair): Start {
  return COMPLEX ? singleShiftStart(h, k, shifts) : doubleShiftStart(h, k, shifts);
}

/** Two small subdiagonal elements in a row let a sweep start between them: what it spills to the left is negligible. */
function canStartAt(h: Matrix, k: number, shifts: ShiftPair): boolean {
  const { x0, x1, x2 } = startAt(h, k, shifts);
  const near = (COMPLEX ? 0 : abs1(h.get(k - 1, k - 1))) + abs1(h.get(k, k)) + abs1(h.get(k + 1, k + 1));
  return abs1(h.get(k, k - 1)) * ((abs1(x1) + abs1(x2)) / abs1(x0)) < ULP * near;
}
