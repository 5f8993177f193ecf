/**
 * A factorization in single precision, whose solutions are refined to double (Langou et al., "Exploiting the performance
 * of 32 bit floating point arithmetic in obtaining 64 bit accuracy", 2006).
 */
import { generalNorm } from '../../../aux/norms/method/band-norms';
import { wholeMatrix } from '../../../core/band';
import { EPS, single } from '../../../core/precision';
import { fragment } from '../../../core/routine';
import { ONE, ZERO, abs1 } from '../../../core/scalar';
import { scratchMatrix } from '../../../core/scratch';
import type { Matrix, SingleMatrix, Vector } from '../../../core/views';
import { convert, narrow } from '../../../kernels/convert';
import { clone, copy, fill } from '../../../kernels/copy';
import { allFinite } from '../../../kernels/norms';
import { indexOfLargest } from '../../../kernels/parts';
import { axpy } from '../../../kernels/vector';
import { givenRightHandSides, solution } from '../../../lapack/refinement/arguments';
import { subtractProduct } from './residual';

const MOST_STEPS = 30;

// Why single precision would not do.
const OUT_OF_RANGE = -2;
const NOT_FACTORED = -3;
const NOT_CONVERGED = -MOST_STEPS - 1;

/** Residuals this far under the limit need no further step. */
const CLEARLY = 0.125;

export interface SingleSolver {
  /** Returns INFO. */
  factor(a: SingleMatrix): number;
  solve(factors: SingleMatrix, b: SingleMatrix): void;
}

/** Solves A X = B, and returns the number of corrections; or fails, and returns the negative ITER that says why. */
export function refineFromSingle(a: Matrix, b: Matrix, x: Matrix, { factor, solve }: SingleSolver): number {
  if (a.cols === 0) return 0;
  const factors = single(scratchMatrix)(a.rows, a.cols);
  const narrowed = single(scratchMatrix)(b.rows, b.cols);
  if (!narrow(b, narrowed) || !narrow(a, factors)) return OUT_OF_RANGE;
  if (factor(factors) !== 0) return NOT_FACTORED;
  if (b.cols === 0) return 0;

  const limit = generalNorm('I', wholeMatrix(a)) * EPS * Math.sqrt(a.cols);
  const [sum, r] = [scratchMatrix(b.rows, b.cols), scratchMatrix(b.rows, b.cols)];
  fill(sum, ZERO);
  let wasMet = false;
  for (let step = 0; step <= MOST_STEPS; step++) {
    solve(factors, narrowed);
    convert(narrowed, r);
    for (let j = 0; j < b.cols; j++) axpy(ONE, r.column(j), sum.column(j));
    copy(b, r);
    subtractProduct(a, sum, r);
    if (!allFinite(r) || !narrow(r, narrowed)) return OUT_OF_RANGE;

    // A residual just under the limit may be over it with other rounding, and so gets one more step.
    const isMet = isWithin(r, sum, limit);
    if (isMet && (wasMet || step === MOST_STEPS || isWithin(r, sum, CLEARLY * limit))) {
      copy(sum, x);
      return step;
    }
    wasMet ||= isMet;
  }
  return NOT_CONVERGED;
}

function isWithin(r: Matrix, x: Matrix, limit: number): boolean {
  const size = (v: Vector): number => abs1(v.get(indexOfLargest(v)));
  for (let j = 0; j < r.cols; j++) if (size(r.column(j)) > limit * size(x.column(j))) return false;
  return true;
}

/** The direct solution X, for when refinement has failed. `solve` overwrites B, and returns INFO. */
export function solveInDouble(b: Matrix, x: Matrix, solve: (b: Matrix) => number): number {
  const solved = clone(b);
  const info = solve(solved);
  if (info === 0) copy(solved, x);
  return info;
}

/** B, LDB, X, LDX, the workspace and ITER. */
export const mixedSolutions = fragment<{ n: number; nrhs: number }>()
  .with(givenRightHandSides)
  .with(solution)
  .workspace('work')
  .workspace('swork', 'single')
  .workspace('rwork', 'real', { only: 'complex' })
  .output(
    'iter',
    'integer',
    'The number of corrections; or why A was factored in double precision instead: -2 for a number beyond the single range or NaN, -3 if the single factorization failed, -31 if 30 corrections were not enough.',
  );
