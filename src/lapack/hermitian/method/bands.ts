/** Hermitian band matrices, of which either triangle may be stored, as lower bands to work on. */
import { Band, bandedMatrix } from '../../../core/band';
import { ZERO } from '../../../core/scalar';
import { scratchMatrix } from '../../../core/scratch';
import type { Vector } from '../../../core/views';
import { copyBand, fill } from '../../../kernels/copy';
import { diagonals } from '../../refinement/method/bands';

/** The diagonals beside the main one that exist. */
export function widthOf({ below, above, cols }: Band): number {
  return Math.min(below + above, cols - 1);
}

export function storedDiagonal(a: Band, k: number): Vector {
  return a.diagonal(a.above === 0 ? -k : k);
}

/** So many subdiagonals, as the array has them: an upper band holds their conjugates. */
function storedLower(a: Band, width: number): Band {
  return diagonals(a.above === 0 ? a : a.transposed(), width, 0);
}

/** Copies `width` subdiagonals; if `mirrored`, to the matrix with rows and columns in reverse order. */
export function copyDiagonals(from: Band, to: Band, width: number, mirrored = false): void {
  let source = storedLower(from, width);
  const { data, cols: n, rowStride, step } = source;
  if (mirrored) source = new Band(data, source.at(n - 1, n - 1), n, n, width, 0, 0 - step, 0 - rowStride, 0);
  const conjugates = ((from.above === 0) !== (to.above === 0)) !== mirrored;
  copyBand(source, storedLower(to, width), conjugates ? -1 : 1);
}

/** A lower copy in scratch, with one more diagonal for bulges. */
export function workingBand(a: Band, mirrored = false): Band {
  const width = widthOf(a);
  const storage = scratchMatrix(width + 2, a.cols);
  fill(storage, ZERO);
  const band = bandedMatrix(storage, a.cols, width + 1, 0);
  copyDiagonals(a, band, width, mirrored);
  return band;
}
