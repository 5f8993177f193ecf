import { isZero } from '../../../core/scalar';
import type { Matrix } from '../../../core/views';
import { applyStep, eliminateBelow, needsExchange, substituteBackward } from './elimination';
import type { Tridiagonal } from './tridiagonal';

/**
 * B = A^-1 B, in no further memory: B takes each step at once, so that the second superdiagonal of U can have the place
 * of the multipliers. Returns 0, or the step, counted from 1, at which a zero pivot has ended it.
 */
export function solveTridiagonal({ dl, d, du }: Tridiagonal, b: Matrix): number {
  const n = d.length;
  const du2 = dl.slice(0, Math.max(0, n - 2));
  const columns = Array.from({ length: b.cols }, (_, j) => b.column(j));
  for (let i = 0; i < n - 1; i++) {
    const exchanges = needsExchange(dl, d, i);
    if (!exchanges && isZero(d.get(i))) return i + 1;
    const multiplier = eliminateBelow(dl, d, du, du2, i, exchanges);
    for (let j = 0; j < columns.length; j++) applyStep(multiplier, exchanges, columns[j], i);
  }
  if (n > 0 && isZero(d.get(n - 1))) return n;
  for (const x of columns) substituteBackward(d, du, du2, x);
  return 0;
}
