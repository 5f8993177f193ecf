import { clange, dlange, slange, zlange } from 'lapack-ts';
import { choice, named } from './arguments';
import { type Dense, normalize, roundTo } from './dense';
import { gesdd } from './drivers';
import { readMatrix, readVectorOrMatrix, shapeOf } from './input';
import { call, matrix, workspace } from './routines';
import type { MatrixInput, VectorInput } from './types';

export function lange(letter: string, a: Dense): number {
  const args = [letter, a.rows, a.cols, ...matrix(a), workspace(a).rwork];
  return call(a.dtype, [slange, dlange, clange, zlange], args) as number;
}

/**
 * A norm of a matrix, or of a vector taken as a column.
 *
 * @param which The Frobenius norm ('fro', the default), the sum of the singular values ('nuc'), the largest modulus
 * ('max'), or the largest column sum (1), singular value (2) or row sum (Infinity).
 */
export function norm(A: MatrixInput | VectorInput, which?: 'fro' | 'nuc' | 'max' | 1 | 2 | typeof Infinity): number {
  return named('norm', () => {
    const kind = choice('which', which, ['fro', 'nuc', 'max', 1, 2, Infinity]);
    const a = readVectorOrMatrix('A', A);
    // The first letters of fro, max, 1 and Infinity are those of lange.
    if (kind !== 2 && kind !== 'nuc') return lange(String(kind), a);
    const values = Array.from(gesdd(a, 'none').s.data);
    return kind === 2
      ? (values[0] ?? 0)
      : roundTo(
          a.dtype,
          values.reduceRight((sum, x) => sum + x, 0),
        );
  });
}

/** The largest singular value of A over the smallest; Infinity if that is 0. */
export function cond(A: MatrixInput): number {
  return named('cond', () => {
    const a = readMatrix('A', A);
    if (a.data.length === 0) throw new RangeError(`A has shape ${shapeOf(a)}, must not be empty`);
    normalize(a);
    const values = gesdd(a, 'none').s.data;
    const smallest = values[values.length - 1];
    return smallest === 0 ? Infinity : roundTo(a.dtype, values[0] / smallest);
  });
}
