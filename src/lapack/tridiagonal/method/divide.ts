/**
 * Cuppen's divide and conquer. Two halves and the coupling between them make diag(d) + z z^T, which less its least d is
 * M^T M for the matrix M that the SVD's merge solves. So its secular equation and its right vectors serve here too.
 */
import { Givens } from '../../../aux/rotations/method/givens';
import { setIdentity } from '../../../aux/storage/laset';
import { DIVIDE_LEAF } from '../../../core/blocking';
import { exponent } from '../../../core/floats';
import { EPS, real } from '../../../core/precision';
import { mark, release, scratchDoubles } from '../../../core/real-scratch';
import type { RealMatrix } from '../../../core/views';
import { rotateReal } from '../../../kernels/vector';
import type { ColumnRotation, Deflation } from '../../svd/method/divide/deflation';
import { combineVectors } from '../../svd/method/divide/merge';
import { solveSecularEquation } from '../../svd/method/divide/secular';
import { qrIteration } from './qr-iteration';
import { type Tridiagonal, largestElement, scaleValues, sortPairs, splitIntoBlocks } from './tridiagonal';

/** Beside a largest element between 1 and 2. It keeps the poles apart after their square roots are taken. */
const TOLERANCE = 8 * EPS;

/** T = V diag(d) V^T: d becomes the eigenvalues, in increasing order, and e is destroyed. Returns INFO. */
export function divideAndConquer(t: Tridiagonal, v: RealMatrix): number {
  const n = t.d.length;
  real(setIdentity)(v);
  if (n <= DIVIDE_LEAF) return qrIteration(t, v);
  for (const block of splitIntoBlocks(t)) {
    const { d, first, undo } = block;
    if (!solve(block, v.block(first, first, d.length, d.length))) return (first + 1) * (n + 1) + first + d.length;
    scaleValues(d, undo);
  }
  sortPairs(t.d, v);
  return 0;
}

/** Leaves the eigenpairs in no order. */
function solve(t: Tridiagonal, v: RealMatrix): boolean {
  const { d, e } = t;
  if (d.length <= DIVIDE_LEAF) return qrIteration(t, v, false) === 0;
  const half = d.length >> 1;
  const coupling = e[half - 1];
  d[half - 1] -= Math.abs(coupling);
  d[half] -= Math.abs(coupling);
  return (
    solve({ d: d.subarray(0, half), e: e.subarray(0, half - 1) }, v.block(0, 0, half, half)) &&
    solve({ d: d.subarray(half), e: e.subarray(half) }, v.from(half, half)) &&
    merge(d, coupling, half, v)
  );
}

function merge(d: Float64Array, coupling: number, half: number, v: RealMatrix): boolean {
  const start = mark();
  const z = scratchDoubles(d.length);
  for (let j = 0; j < d.length; j++) z[j] = j < half ? v.get(half - 1, j) : Math.sign(coupling) * v.get(half, j);
  const weight = scratchDoubles(1).fill(Math.abs(coupling));
  const undo = exponent(largestElement({ d, e: weight }));
  scaleValues(d, -undo);
  scaleValues(weight, -undo);

  const deflation = deflate(d, z, weight[0]);
  const { kept, rotations } = deflation;
  const solution = solveSecularEquation(deflation.poles, deflation.z);
  if (!solution) return false;
  for (const { x, y, c, s } of rotations) real(rotateReal)(v.column(x), v.column(y), c, s);
  if (kept.length > 0) combineVectors({ middle: half, split: half, u: null, v }, deflation, solution);
  const roots = Array.from(solution.offsets, (offset, i) => d[kept[offset > 0 ? i : i + 1]] + offset);
  kept.forEach((j, i) => (d[j] = roots[i]));
  scaleValues(d, undo);
  release(start);
  return true;
}

/**
 * In diag(d) + weight z z^T, a column is already an eigenpair if its z is negligible. A rotation of two neighbours makes
 * one so, if what it puts beside the diagonal is negligible.
 */
function deflate(d: Float64Array, z: Float64Array, weight: number): Deflation {
  const candidates: number[] = [];
  for (let j = 0; j < d.length; j++) if (weight * Math.abs(z[j]) > TOLERANCE) candidates.push(j);
  candidates.sort((i, j) => d[i] - d[j]);

  const givens = new Givens();
  const rotations: ColumnRotation[] = [];
  const kept: number[] = [];
  for (const x of candidates) {
    const y = kept.at(-1) ?? x;
    const length = givens.make(z[x], z[y]);
    const { c, s } = givens;
    const gap = d[x] - d[y];
    if (x !== y && Math.abs(gap * c * s) <= TOLERANCE) {
      z[x] = length;
      d[x] -= gap * s * s;
      d[y] += gap * s * s;
      rotations.push({ x, y, c, s });
      kept.pop();
    }
    kept.push(x);
  }

  const [poles, row] = [scratchDoubles(kept.length), scratchDoubles(kept.length)];
  kept.forEach((j, i) => {
    poles[i] = Math.sqrt(d[j] - d[kept[0]]);
    row[i] = z[j] * Math.sqrt(weight);
  });
  return { rotations, kept, poles, z: row };
}
