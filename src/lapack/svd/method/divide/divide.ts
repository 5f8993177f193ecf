/** Gu and Eisenstat's divide and conquer. A row splits B into two halves, of which the first has a column too many. */
import { gatherColumns } from '../../../../aux/storage/lapmt';
import { setIdentity } from '../../../../aux/storage/laset';
import { DIVIDE_LEAF } from '../../../../core/blocking';
import { real } from '../../../../core/precision';
import { mark, release, scratchDoubles, scratchRealMatrix } from '../../../../core/real-scratch';
import type { RealMatrix } from '../../../../core/views';
import { copyVector, fillVector } from '../../../../kernels/copy';
import { type Bidiagonal, normalizeBidiagonal, scaleValues } from '../bidiagonal/bidiagonal';
import { qrIteration } from '../bidiagonal/qr-iteration';
import type { CompactForm } from './compact-form';
import { merge } from './merge';
import { sortedBy } from './sorting';

/**
 * U and V are block diagonal at that point, with their second blocks from row and column `half` on. A product that
 * changes only those rows may be applied then, at half the cost.
 */
type BeforeLastMerge = (half: number) => void;

/** B = U S V^T: d becomes S, in decreasing order, and e is destroyed. Returns INFO. */
export function divideAndConquer(b: Bidiagonal, u: RealMatrix, v: RealMatrix, pause?: BeforeLastMerge): number {
  real(setIdentity)(u);
  real(setIdentity)(v);
  const order = solveAndSort(b, u, v, null, pause);
  if (order?.length) for (const vectors of [u, v]) real(gatherColumns)(vectors, order);
  return order ? 0 : 1;
}

/** The same in O(n^2) time: of the vectors, the merges need only the first and the last row of V. */
export function divideCompactly(b: Bidiagonal, compact: CompactForm): number {
  const order = solveAndSort(b, null, scratchRealMatrix(2, b.d.length), compact);
  if (order) compact.addColumns(order);
  return order ? 0 : 1;
}

/** The columns by decreasing value; none for a leaf, which is sorted, and null on failure. */
function solveAndSort(
  b: Bidiagonal,
  u: RealMatrix | null,
  v: RealMatrix,
  compact: CompactForm | null,
  pause?: BeforeLastMerge,
): number[] | null {
  const { d } = b;
  if (d.length <= DIVIDE_LEAF) return solve(b, u, v, compact) ? [] : null;
  const undo = normalizeBidiagonal(b);
  if (!solve(b, u, v, compact, pause)) return null;
  const columns: number[] = [];
  const values: number[] = [];
  for (let j = 0; j < d.length; j++) {
    columns.push(j);
    values.push(d[j]);
  }
  const order = sortedBy(d, -1, columns);
  for (let j = 0; j < d.length; j++) d[j] = values[order[j]];
  scaleValues(d, undo);
  return order;
}

/** B has one more column than rows if e is as long as d. The last column of V is then its null vector. */
function solve(
  b: Bidiagonal,
  u: RealMatrix | null,
  v: RealMatrix,
  compact: CompactForm | null,
  pause?: BeforeLastMerge,
): boolean {
  const start = mark();
  const solved =
    b.d.length > DIVIDE_LEAF
      ? solveByHalves(b, u, v, compact, pause)
      : compact
        ? recordLeaf(b, v, compact)
        : solveLeaf(b, u!, v);
  release(start);
  return solved;
}

function solveByHalves(
  { d, e }: Bidiagonal,
  u: RealMatrix | null,
  v: RealMatrix,
  compact: CompactForm | null,
  pause?: BeforeLastMerge,
): boolean {
  const middle = d.length >> 1;
  const next = middle + 1;
  const upperV = v.block(0, 0, compact ? 2 : next, next);
  const lowerV = v.from(compact ? 0 : next, next);
  const solved =
    solve(
      { d: d.subarray(0, middle), e: e.subarray(0, middle) },
      u && u.block(0, 0, middle, middle),
      upperV,
      compact,
    ) && solve({ d: d.subarray(next), e: e.subarray(next) }, u && u.from(next, next), lowerV, compact);
  if (!solved) return false;

  const z = scratchDoubles(v.cols);
  for (let j = 0; j < next; j++) z[j] = d[middle] * upperV.get(upperV.rows - 1, j);
  for (let j = next; j < v.cols; j++) z[j] = e[middle] * lowerV.get(0, j - next);
  if (compact) {
    real(fillVector)(upperV.row(1), 0);
    real(fillVector)(lowerV.row(0), 0);
  }
  pause?.(next);
  return merge(d, z, { middle, split: compact ? 1 : next, u, v }, compact);
}

function recordLeaf(b: Bidiagonal, ends: RealMatrix, compact: CompactForm): boolean {
  const [u, v] = [b.d.length, ends.cols].map((order) => scratchRealMatrix(order, order));
  real(setIdentity)(u);
  real(setIdentity)(v);
  const solved = solveLeaf(b, u, v);
  compact.addLeaf(u, v);
  real(copyVector)(v.row(0), ends.row(0));
  real(copyVector)(v.row(v.rows - 1), ends.row(1));
  return solved;
}

function solveLeaf(b: Bidiagonal, u: RealMatrix, v: RealMatrix): boolean {
  return (b.e.length < b.d.length ? qrIteration(b, [u], [v]) : qrIteration(b, [v], [u], 'L')) === 0;
}
