/** A real symmetric tridiagonal matrix. Like a bidiagonal one, it is held in double in every precision. */
import { DIVIDE_LEAF } from '../../../core/blocking';
import { EPS, SINGLE, real } from '../../../core/precision';
import type { RealMatrix } from '../../../core/views';
import { swap } from '../../../kernels/vector';
import { type Bidiagonal, normalizeBidiagonal } from '../../svd/method/bidiagonal/bidiagonal';

export {
  cloneBidiagonal as cloneTridiagonal,
  factorsOfPower,
  largestElement,
  readBidiagonal as readTridiagonal,
  scaleValues,
  scratchBidiagonal as scratchTridiagonal,
} from '../../svd/method/bidiagonal/bidiagonal';

export type Tridiagonal = Bidiagonal;

/** The part of a matrix from row `first` on, times 2^-undo: its largest element is in [1, 2). */
export interface Block extends Tridiagonal {
  first: number;
  undo: number;
}

/** No eigenvalue of a block reaches this. */
export const CEILING = 8;
/** The spacing of the doubles just above 1. */
export const DOUBLE_ULP = 2.220446049250313e-16;

/**
 * Whether a problem of this order is rounded after each operation, as the reference rounds it. In single precision the
 * last bits of T and of each sweep decide the signs of the vectors: with any others, a third of all matrices of order 25
 * get a different one.
 */
export function roundsStepwise(order: number): boolean {
  return SINGLE && order <= DIVIDE_LEAF;
}

/** The rows from `first` to `end`, which are scaled in place. */
export function takeBlock({ d, e }: Tridiagonal, first: number, end: number): Block {
  const block = { d, e, first, undo: 0 };
  if (end - first < d.length) [block.d, block.e] = [d.subarray(first, end), e.subarray(first, end - 1)];
  block.undo = normalizeBidiagonal(block);
  return block;
}

/** Cuts T where an element of e is negligible beside its neighbours, which keeps small eigenvalues accurate. */
export function splitIntoBlocks(t: Tridiagonal): Block[] {
  const { d, e } = t;
  const blocks = [];
  for (let first = 0, i = 0; i < d.length; i++) {
    if (i < e.length) {
      if (Math.abs(e[i]) > EPS * Math.sqrt(Math.abs(d[i])) * Math.sqrt(Math.abs(d[i + 1]))) continue;
      e[i] = 0;
    }
    blocks.push(takeBlock(t, first, i + 1));
    first = i + 1;
  }
  return blocks;
}

/** Gershgorin's bounds on the eigenvalues. */
export function enclosure({ d, e }: Tridiagonal): [least: number, greatest: number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < d.length; i++) {
    const radius = (i > 0 ? Math.abs(e[i - 1]) : 0) + (i < e.length ? Math.abs(e[i]) : 0);
    least = Math.min(least, d[i] - radius);
    greatest = Math.max(greatest, d[i] + radius);
  }
  return [least, greatest];
}

export function norm1(t: Tridiagonal): number {
  const [least, greatest] = enclosure(t);
  return Math.max(-least, greatest);
}

/** Into increasing order. Selection sort moves each vector at most once. */
export function sortPairs(values: Float64Array, vectors: RealMatrix | null): void {
  if (!vectors) return void values.sort();
  for (let i = 0; i < values.length - 1; i++) {
    let least = i;
    for (let j = i + 1; j < values.length; j++) if (values[j] < values[least]) least = j;
    if (least === i) continue;
    const value = values[least];
    values[least] = values[i];
    values[i] = value;
    real(swap)(vectors.column(i), vectors.column(least));
  }
}
