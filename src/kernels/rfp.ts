/**
 * Rectangular full packed storage (Gustavson, Wasniewski, Dongarra and Langou). The longer half of a triangle's columns
 * lies in a rectangle as it is, and the adjoint of the rest fills the corner that they leave free.
 */
import { Band } from '../core/band';
import { WIDTH } from '../core/scalar';
import type { Vector } from '../core/views';
import { copyBand } from './copy';

/** Copies a triangle into the rectangle whose columns follow one another in `stored`, or out of it. */
export function copyRfp(packs: boolean, uplo: 'U' | 'L', transr: string, triangle: Band, stored: Vector): void {
  const { cols: n, below, above } = triangle;
  const kept = (n + 1) >> 1;
  const folded = n - kept;
  const isPlain = transr === 'N';
  // The strides of the rectangle as transr = 'N' has it.
  const down = isPlain ? WIDTH : kept * WIDTH;
  const across = isPlain ? (n | 1) * WIDTH : WIDTH;
  const split = uplo === 'U' ? folded : kept;
  for (let half = 0; half < 2; half++) {
    const isKept = (half === 0) === (uplo === 'L');
    // Where element (0, 0) of the triangle would lie if all its columns lay as these do.
    const row = uplo === 'U' ? (isKept ? 0 : folded + 1) : isKept ? (n | 1) - n : -kept;
    const origin = stored.offset + row * down - (half === 0 ? 0 : folded * across);
    const part = new Band(stored.data, origin, n, n, below, above, isKept ? down : across, isKept ? across : down, 0);
    const sign = isKept === isPlain ? 1 : -1;
    copyBand(packs ? triangle : part, packs ? part : triangle, sign, half === 0 ? 0 : split, half === 0 ? split : n);
  }
}
