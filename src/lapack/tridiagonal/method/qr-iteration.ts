/** The implicit QR iteration with Wilkinson's shift. Its sweeps and rotations are the reference's, and so its signs. */
import { Givens } from '../../../aux/rotations/method/givens';
import { copySign, hypot } from '../../../core/floats';
import { EPS } from '../../../core/precision';
import { mark, release } from '../../../core/real-scratch';
import type { RealMatrix } from '../../../core/views';
import { type RotatedVectors, rotatedVectors } from '../../svd/method/bidiagonal/rotated-vectors';
import { diagonalize } from './two-by-two';
import { type Block, type Tridiagonal, scaleValues, sortPairs, splitIntoBlocks } from './tridiagonal';

const SWEEPS_PER_VALUE = 30;
/** The square of an element that is negligible in a block whatever its neighbours are. */
const TINY_SQUARE = 1e-300;
/** Tiny couplings can swallow the shift. After so many sweeps for one value, those below the rounding errors are cut. */
const PATIENCE = 12;

/**
 * T = Q diag(d) Q^T: d becomes the eigenvalues, in increasing order, and the vectors are multiplied by Q. Returns the
 * number of elements of e that did not reach zero.
 */
export function qrIteration(t: Tridiagonal, vectors: RealMatrix | null): number {
  const start = mark();
  const rotated = rotatedVectors(vectors ? [vectors] : [], t.d.length);
  for (const block of splitIntoBlocks(t)) {
    iterate(block, rotated);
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
function iterate(block: Block, rotated: RotatedVectors): void {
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
      sweep(block, far, near, givens, rotated);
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
function sweep({ d, e, first }: Block, from: number, to: number, givens: Givens, rotated: RotatedVectors): void {
  const step = to > from ? 1 : -1;
  const side = step >> 1;
  const coupling = e[to - step + side];
  const slope = (d[to - step] - d[to]) / (2 * coupling);
  let pivot = d[from] - d[to] + coupling / (slope + copySign(hypot(slope, 1), slope));
  let c = 1;
  let s = 1;
  // What the last rotation has moved from this diagonal element to the one before it.
  let moved = 0;
  rotated.begin(first + from, step, Math.abs(to - from));
  for (let i = from; i !== to; i += step) {
    const beside = c * e[i + side];
    const sign = 1 - 2 * Number(pivot < 0);
    const length = sign * givens.make(pivot, s * e[i + side]);
    if (i !== from) e[i - step + side] = length;
    c = sign * givens.c;
    s = sign * givens.s;
    const diagonal = d[i] - moved;
    const turn = (d[i + step] - diagonal) * s + 2 * beside * c;
    moved = s * turn;
    d[i] = diagonal + moved;
    pivot = c * turn - beside;
    rotated.push(c, s);
  }
  d[to] -= moved;
  e[to - step + side] = pivot;
}
