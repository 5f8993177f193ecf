/** The implicit QR iteration with Wilkinson's shift. Its sweeps and rotations are the reference's, and so its signs. */
import { Givens } from '../../../aux/rotations/method/givens';
import { DIVIDE_LEAF } from '../../../core/blocking';
import { copySign, hypot } from '../../../core/floats';
import { EPS, SINGLE, ULP, real } from '../../../core/precision';
import { mark, release } from '../../../core/real-scratch';
import type { RealMatrix } from '../../../core/views';
import { diagonalizeOnSimd } from '../../../kernels/small-symmetric';
import { lengthStepwise } from '../../../kernels/stepwise';
import { type RotatedVectors, rotatedVectors } from '../../svd/method/bidiagonal/rotated-vectors';
import { diagonalize } from './two-by-two';
import { type Block, type Tridiagonal, roundsStepwise, scaleValues, sortPairs, splitIntoBlocks } from './tridiagonal';

const SWEEPS_PER_VALUE = 30;
/** The square of an element that is negligible in a block whatever its neighbours are. */
const TINY_SQUARE = 1e-300;
/** Tiny couplings can swallow the shift. After so many sweeps for one value, those below the rounding errors are cut. */
export const PATIENCE = 12;
/** Above this, an element of a block can be squared and divided by in single precision. */
const ORDINARY = 1e-15;

/**
 * T = Q diag(d) Q^T: d becomes the eigenvalues, in increasing order, and the vectors are multiplied by Q. Returns the
 * number of elements of e that did not reach zero. `signsMatter` asks for the reference's signs at the cost of its rounding.
 */
export function qrIteration(t: Tridiagonal, vectors: RealMatrix | null, signsMatter = vectors !== null): number {
  const isStepwise = SINGLE && signsMatter && roundsStepwise(t.d.length);
  const suitsKernel = vectors && t.d.length > 1 && (SINGLE ? isStepwise : t.d.length <= DIVIDE_LEAF);
  if (suitsKernel && real(diagonalizeOnSimd)(t.d, t.e, vectors, PATIENCE)) return 0;
  const start = mark();
  const rotated = rotatedVectors(vectors ? [vectors] : [], t.d.length);
  for (const block of splitIntoBlocks(t)) {
    // A graded block keeps its small eigenvalues in double.
    iterate(block, rotated, isStepwise && block.e.every((x) => Math.abs(x) > ULP));
    scaleValues(block.d, block.undo);
    scaleValues(block.e, block.undo);
  }
  rotated.flush();
  release(start);
  let unconverged = 0;
  for (let i = 0; i < t.e.length; i++) if (t.e[i] !== 0) unconverged++;
  if (unconverged === 0) sortPairs(t.d, vectors);
  return unconverged;
}

/** Values converge at the end with the smaller diagonal element. Between rows i and i + step lies e[i + (step >> 1)]. */
function iterate(block: Block, rotated: RotatedVectors, isStepwise: boolean): void {
  const { d, e } = block;
  const givens = new Givens();
  const step = Math.abs(d[e.length]) < Math.abs(d[0]) ? -1 : 1;
  const side = step >> 1;
  const last = step > 0 ? e.length : 0;
  for (let near = e.length - last, sweeps = 0, budget = SWEEPS_PER_VALUE * d.length; (last - near) * step > 0;) {
    const floor = sweeps < PATIENCE ? TINY_SQUARE : EPS * EPS;
    let far = near;
    while (far !== last && e[far + side] ** 2 > EPS * EPS * Math.abs(d[far] * d[far + step]) + floor) far += step;
    if (far !== last) e[far + side] = 0;
    if (Math.abs(far - near) > 1) {
      if (budget-- === 0) return;
      sweep(block, far, near, givens, rotated, isStepwise && Math.abs(e[near + side]) > ORDINARY);
      sweeps++;
      continue;
    }
    if (far !== near) solveTwoByTwo(block, Math.min(near, far), rotated);
    near = far + step;
    sweeps = 0;
  }
}

function solveTwoByTwo({ d, e, first }: Block, i: number, rotated: RotatedVectors): void {
  const { rt1, rt2, cs1, sn1 } = diagonalize(d[i], e[i], d[i + 1]);
  d[i] = rt1;
  d[i + 1] = rt2;
  e[i] = 0;
  rotated.begin(first + i, 1, 1);
  rotated.push(cs1, sn1);
}

/** Chases a bulge from one row to another, with the shift of the two rows at that end. */
function sweep(
  { d, e, first }: Block,
  from: number,
  to: number,
  givens: Givens,
  rotated: RotatedVectors,
  isStepwise: boolean,
): void {
  const fit = (x: number): number => (SINGLE && isStepwise ? Math.fround(x) : x);
  const step = to > from ? 1 : -1;
  const side = step >> 1;
  const coupling = e[to - step + side];
  const slope = fit(fit(d[to - step] - d[to]) / (2 * coupling));
  const root = SINGLE && isStepwise ? lengthStepwise(slope, 1, 0) : hypot(slope, 1);
  let pivot = fit(fit(d[from] - d[to]) + fit(coupling / fit(slope + copySign(root, slope))));
  let c = 1;
  let s = 1;
  // What the last rotation has moved from this diagonal element to the one before it.
  let moved = 0;
  rotated.begin(first + from, step, Math.abs(to - from));
  for (let i = from; i !== to; i += step) {
    const beside = fit(c * e[i + side]);
    const bulge = fit(s * e[i + side]);
    const sign = 1 - 2 * Number(pivot < 0);
    let length = sign * fit(Math.sqrt(fit(fit(pivot * pivot) + fit(bulge * bulge))));
    c = fit(pivot / length);
    s = fit(bulge / length);
    if (!(Math.abs(length) > ORDINARY)) {
      length = sign * givens.make(pivot, bulge);
      c = sign * givens.c;
      s = sign * givens.s;
    }
    if (i !== from) e[i - step + side] = length;
    const diagonal = fit(d[i] - moved);
    const turn = fit(fit(fit(d[i + step] - diagonal) * s) + fit(2 * beside * c));
    moved = fit(s * turn);
    d[i] = fit(diagonal + moved);
    pivot = fit(fit(c * turn) - beside);
    rotated.push(c, s);
  }
  d[to] = fit(d[to] - moved);
  e[to - step + side] = pivot;
}
