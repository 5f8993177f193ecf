/** What the dense and the bidiagonal SVD share: their request, the selection of a range, and their result. */
import { describe } from '../runtime/describe';
import { checkKeys, choice } from './arguments';
import { type Dense, block } from './dense';
import { result, vectorResult } from './output';
import type { SingularValues, Svd, SvdRange, Vectors } from './types';

/** The vectors are null if they were not asked for. */
export interface Triplets {
  s: Dense;
  u: Dense | null;
  vh: Dense | null;
}

export interface Request<Method> {
  method: Method | 'dc' | 'bisection';
  vectors: Vectors;
  range?: SvdRange;
}

function checkRange(range: SvdRange, count: number): void {
  checkKeys('range', range, ['index', 'value']);
  const { index, value } = range;
  if ((index === undefined) === (value === undefined)) throw new TypeError('range must have either index or value');
  const name = index === undefined ? 'range.value' : 'range.index';
  const ends: unknown = index === undefined ? value : index;
  const shown = Array.isArray(ends) ? `[${ends.map(describe).join(', ')}]` : describe(ends);
  if (!Array.isArray(ends) || ends.length !== 2 || typeof ends[0] !== 'number' || typeof ends[1] !== 'number') {
    throw new TypeError(`${name} is ${shown}, must be an array of two numbers`);
  }
  const [low, high] = ends;
  if (value && !(low < high)) throw new RangeError(`${name} is ${shown}, must have lower < upper`);
  if (index && !(ends.every(Number.isInteger) && 0 <= low && low <= high && high < count)) {
    throw new RangeError(
      `${name} is ${shown}, must be integers with 0 <= first <= last < ${count}, the number of singular values`,
    );
  }
}

/** Reads the options for a matrix with `count` singular values. */
export function readRequest<const Method>(
  options: Partial<Request<Method>>,
  methods: readonly Method[],
  count: number,
): Request<Method> {
  const { range } = options;
  const vectors = choice('vectors', options.vectors, ['thin', 'full', 'none']);
  if (range !== undefined) checkRange(range, count);
  if (range && vectors === 'full') throw new RangeError("vectors is 'full', must be 'thin' or 'none' with a range");
  const method = range && options.method === undefined ? 'bisection' : choice('method', options.method, methods);
  return { method, vectors, range };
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

export function svdResult({ s, u, vh }: Triplets): Svd<never> | SingularValues<never> {
  const S = vectorResult('S', s);
  return u && vh ? { U: result('U', u), S, Vh: result('Vh', vh) } : { S };
}
