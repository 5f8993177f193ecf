import type { Band } from '../core/band';
import { WIDTH } from '../core/scalar';
import { allocateReals } from '../core/scratch';

/** The steps that the SIMD kernels take at once when they factor a band. */
const PANEL = 4;

/** The offset of room in scratch for the columns of those steps, from the diagonal down. */
export function allocatePanel({ below, rows }: Band): number {
  return allocateReals(PANEL * (Math.min(below, rows) + PANEL) * WIDTH);
}
