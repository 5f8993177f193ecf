/**
 * The QR iteration for large matrices, after Braman, Byers and Mathias (SIAM J. Matrix Anal. Appl. 23, 2002): early
 * deflation in a trailing window, whose other eigenvalues are the shifts of chains of small bulges.
 */
import { setIdentity } from '../../../aux/storage/laset';
import { mark, release, scratchMatrix } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { BulgeChase } from '../../../kernels/bulges';
import { clone } from '../../../kernels/copy';
import { CHAIN_BULGES, CHAIN_STEPS, GOOD_DEFLATION, MULTISHIFT_CROSSOVER, deflationWindow } from '../tuning';
import { splitOff, underflowLevel } from './deflation';
import { deflateEarly } from './early-deflation';
import { type SchurProblem, iterateWithOneBulge } from './qr-iteration';
import { type ShiftPair, doubleShiftStart, exceptionalShifts } from './shifts';

const EXCEPTIONAL_PERIOD = 6;
/** Rounds without a deflation after which a block is left to the iteration with one bulge, which has more remedies. */
const MOST_ROUNDS = 20;
/** Rows from one bulge of a chain to the next. */
const SPACING = 3;

/** Brings the block of the rows from `lo` to `hi` into Schur form. Returns 0, or the row before which it has failed to. */
export function iterateWithChains(problem: SchurProblem, lo: number, hi: number): number {
  if (hi - lo <= MULTISHIFT_CROSSOVER) return iterateWithOneBulge(problem, lo, hi);
  const { h } = problem;
  const tiny = underflowLevel(hi - lo);
  for (let rounds = 1; hi > lo; rounds++) {
    const first = splitOff(h, lo, hi, tiny);
    if (rounds > MOST_ROUNDS || hi - first <= 2) {
      const failure = iterateWithOneBulge(problem, first, hi);
      if (failure > 0) return failure;
      hi = first;
      rounds = 0;
      continue;
    }
    const start = mark();
    const order = hi - first <= MULTISHIFT_CROSSOVER ? hi - first : deflationWindow(hi - first);
    const t = clone(h.block(hi - order, hi - order, order, order));
    const v = scratchMatrix(order, order);
    setIdentity(v);
    const unconverged = iterateWithChains({ h: t, z: v, whole: true }, 0, order);
    const { deflated, shifts } = deflateEarly(problem, first, hi, { t, v, unconverged }, tiny);
    hi -= deflated;
    if (deflated > 0) rounds = 0;
    if (deflated <= GOOD_DEFLATION * order && hi - first > 2) {
      const isStuck = rounds > 0 && rounds % EXCEPTIONAL_PERIOD === 0;
      const pairs = isStuck ? shiftsAgainstCycles(h, hi, order) : shifts;
      const chains = Math.ceil(pairs.length / CHAIN_BULGES);
      const length = Math.ceil(pairs.length / chains);
      for (let i = 0; i < pairs.length; i += length) sweep(problem, first, hi, pairs.slice(i, i + length));
    }
    release(start);
  }
  return 0;
}

function shiftsAgainstCycles(h: Matrix, hi: number, order: number): ShiftPair[] {
  const pairs = [];
  for (let k = hi - 1; k > hi - order + 1; k -= 2) pairs.push(exceptionalShifts(h, k, k, k - 1));
  return pairs;
}

/** Chases a chain of bulges through the block, a window at a time. */
function sweep({ h, z, whole }: SchurProblem, lo: number, hi: number, shifts: ShiftPair[]): void {
  const start = mark();
  const bulges = new BulgeChase(h, 3, shifts.length * CHAIN_STEPS);
  const length = SPACING * (shifts.length - 1);
  for (let front = lo; front - length < hi - 1; front += CHAIN_STEPS) {
    const top = Math.max(lo, front - length);
    const right = Math.min(hi, front + CHAIN_STEPS + 2);
    bulges.forget();
    for (let i = 0; i < shifts.length; i++) {
      const from = Math.max(lo, front - SPACING * i);
      const to = Math.min(hi - 1, front - SPACING * i + CHAIN_STEPS);
      if (from >= to) continue;
      if (from === lo) {
        const { x0, x1, x2 } = doubleShiftStart(h, lo, shifts[i]);
        bulges.introduce(x0, x1, x2);
      }
      bulges.chase(from, to, hi, top, right);
    }
    bulges.fromLeft(h.block(top, right, right - top, (whole ? h.cols : hi) - right), top);
    bulges.fromRight(h, whole ? 0 : lo, top);
    if (z) bulges.fromRight(z, 0, z.rows);
  }
  release(start);
}
