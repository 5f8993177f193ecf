/** Hands dense matrices to the user. The signature of each public function says which types they have. */
import { wrap } from '../result';
import { type Dense, firstNonFinite } from './dense';

/** Takes over the data of A, which are known to be finite. */
export function finiteResult(a: Dense, shape = [a.rows, a.cols]): unknown {
  return wrap(a.dtype, a.data, shape, shape.length === 2 ? [1, Math.max(1, shape[0])] : shape.map(() => 1));
}

/** Takes over the data of A, which must be finite. */
export function result(name: string, a: Dense, shape?: number[]): unknown {
  if (firstNonFinite(a) >= 0) throw new RangeError(`${name} overflows ${a.dtype}`);
  return finiteResult(a, shape);
}

export function vectorResult(name: string, x: Dense): unknown {
  return result(name, x, [x.rows * x.cols]);
}

/** A vector if the input was one. */
export function resultLike(name: string, x: Dense, { isVector }: { isVector: boolean }): unknown {
  return isVector ? vectorResult(name, x) : result(name, x);
}

/** A vector that may hold infinities. */
export function unbounded(x: Dense): unknown {
  return finiteResult(x, [x.rows]);
}

export function indexResult(indices: Int32Array): unknown {
  return wrap('int32', indices, [indices.length], [1]);
}
