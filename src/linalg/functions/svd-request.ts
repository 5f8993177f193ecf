/** What the dense and the bidiagonal SVD share: their request and their result. */
import { describe } from '../../runtime/describe';
import { choice, readOptions } from '../arrays/arguments';
import { result, vectorResult } from '../arrays/output';
import type { SvdRange, Vectors } from '../arrays/types';
import type { Triplets } from '../calls/triplets';

export interface Request<Method> {
  method: Method | 'dc' | 'bisection';
  vectors: Vectors;
  range?: SvdRange;
}

/** `values` names what is counted. */
export function readRange(range: unknown, count: number, values: string): SvdRange | undefined {
  if (range === undefined) return undefined;
  const { index, value } = readOptions(range, ['index', 'value'], 'range');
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
      `${name} is ${shown}, must be integers with 0 <= first <= last < ${count}, the number of ${values}`,
    );
  }
  return range as SvdRange;
}

/** Reads the options for a matrix with `count` singular values. */
export function readRequest<const Method>(
  options: Partial<Record<keyof Request<Method>, unknown>>,
  methods: readonly Method[],
  count: number,
): Request<Method> {
  const vectors = choice('vectors', options.vectors, ['thin', 'full', 'none']);
  const range = readRange(options.range, count, 'singular values');
  if (range && vectors === 'full') throw new RangeError("vectors is 'full', must be 'thin' or 'none' with a range");
  const method = range && options.method === undefined ? 'bisection' : choice('method', options.method, methods);
  return { method, vectors, range };
}

export function svdResult({ s, u, vh }: Triplets): object {
  const S = vectorResult('S', s);
  return u && vh ? { U: result('U', u), S, Vh: result('Vh', vh) } : { S };
}
