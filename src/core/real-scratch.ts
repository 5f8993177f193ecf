/** Real scratch in every precision, for norms, singular values and the like. */
import { real } from './precision';
import { scratchMatrix, scratchVector } from './scratch';
import type { RealMatrix, RealVector } from './views';

export { mark, release, scratchDoubles, scratchIntegers } from '../runtime/heap';

export function scratchRealVector(length: number): RealVector {
  return real(scratchVector)(length);
}

export function scratchRealMatrix(rows: number, cols: number): RealMatrix {
  return real(scratchMatrix)(rows, cols);
}
