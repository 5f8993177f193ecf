import type { Matrix } from '../../../core/views';
import { eliminateTridiagonal, solveThreeDiagonals } from '../../../kernels/tridiagonal';
import type { Tridiagonal } from './tridiagonal';

/**
 * B = A^-1 B, in no further memory: B takes each step at once, so that the second superdiagonal of U can have the place
 * of the multipliers. Returns 0, or the step, counted from 1, at which a zero pivot has ended it.
 */
export function solveTridiagonal({ dl, d, du }: Tridiagonal, b: Matrix): number {
  const du2 = dl.slice(0, Math.max(0, d.length - 2));
  const info = eliminateTridiagonal(dl, d, du, du2, null, b);
  if (info === 0) for (let j = 0; j < b.cols; j++) solveThreeDiagonals(d, du, du2, false, b.column(j));
  return info;
}
