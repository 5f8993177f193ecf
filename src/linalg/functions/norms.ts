import { choice, define } from '../arrays/arguments';
import { type Dense, copyOf, firstNonFinite, normalize, roundTo } from '../arrays/dense';
import { borrow, readMatrix, shapeOf } from '../arrays/input';
import type { ArrayInput, MatrixInput } from '../arrays/types';
import { factorLu, invertFactors } from '../calls/factors';
import { lange } from '../calls/routines';
import { gesdd } from '../calls/svd';

type Kind = 'fro' | 'nuc' | 'max' | 1 | 2 | typeof Infinity;

function normOf(kind: Kind, a: Dense): number {
  // The first letters of fro, max, 1 and Infinity are those of lange.
  if (kind !== 2 && kind !== 'nuc') return lange(String(kind), a);
  const values = Array.from(gesdd(copyOf(a), 'none').s.data);
  return kind === 2
    ? (values[0] ?? 0)
    : roundTo(
        a.dtype,
        values.reduceRight((sum, x) => sum + x, 0),
      );
}

/**
 * A norm of a matrix, or of a vector taken as a column: the Frobenius norm ('fro', the default), the sum of the singular
 * values ('nuc'), the largest modulus ('max'), or the largest column sum (1), singular value (2) or row sum (Infinity).
 */
export const norm: (A: ArrayInput, which?: Kind) => number = /* @__PURE__ */ define('norm', 2, (A, which) =>
  normOf(choice('which', which, ['fro', 'nuc', 'max', 1, 2, Infinity]), borrow('A', A)),
);

/** |A| |A^-1| in one of the norms of `norm`; Infinity if A is singular. The default, 2, takes any shape. */
export const cond: (A: MatrixInput, which?: Kind) => number = /* @__PURE__ */ define('cond', 2, (A, which) => {
  const kind = choice('which', which, [2, 'fro', 'nuc', 'max', 1, Infinity]);
  const a = readMatrix('A', A);
  if (a.data.length === 0) throw new RangeError(`A has shape ${shapeOf(a)}, must not be empty`);
  normalize(a);
  if (kind === 2) {
    const values = gesdd(a, 'none').s.data;
    const smallest = values[values.length - 1];
    return smallest === 0 ? Infinity : roundTo(a.dtype, values[0] / smallest);
  }
  if (a.rows !== a.cols) throw new RangeError(`A has shape ${shapeOf(a)}, must be square for this norm`);
  const [size, factors] = [normOf(kind, a), factorLu(a)];
  if (factors.failure > 0 || firstNonFinite(invertFactors(a, factors)) >= 0) return Infinity;
  return roundTo(a.dtype, size * normOf(kind, a));
});
