/** Singular values with their vectors, and the selection of some. */
import { type Dense, block } from '../arrays/dense';
import type { SvdRange } from '../arrays/types';

/** The vectors are null if they were not asked for. */
export interface Triplets {
  s: Dense;
  u: Dense | null;
  vh: Dense | null;
}

/** Where a range starts and ends (exclusively) among `count` descending values. It looks at only a few of them. */
export function positionsOf(
  range: SvdRange | undefined,
  count: number,
  valueAt: (i: number) => number,
): [number, number] {
  if (!range) return [0, count];
  if (range.index) return [range.index[0], range.index[1] + 1];
  const countAbove = (bound: number): number => {
    let [low, high] = [0, count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (valueAt(middle) > bound) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return [countAbove(range.value[1]), countAbove(range.value[0])];
}

export function slice({ s, u, vh }: Triplets, start: number, end: number): Triplets {
  const count = end - start;
  return {
    s: block(s, start, 0, count, 1),
    u: u && block(u, 0, start, u.rows, count),
    vh: vh && block(vh, start, 0, count, vh.cols),
  };
}

export function select(triplets: Triplets, range: SvdRange | undefined): Triplets {
  const { s } = triplets;
  return range ? slice(triplets, ...positionsOf(range, s.rows, (i) => s.data[i])) : triplets;
}
