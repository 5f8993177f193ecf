/** Hermitian band matrices, of which either triangle may be stored, as lower bands to work on. */
import { type Band, bandedMatrix } from '../../../core/band';
import { ZERO } from '../../../core/scalar';
import { scratchMatrix } from '../../../core/scratch';
import type { Vector, VectorOperand } from '../../../core/views';
import { copyVector, fill } from '../../../kernels/copy';

/** The diagonals beside the main one that exist. */
export function widthOf({ below, above, cols }: Band): number {
  return Math.min(below + above, cols - 1);
}

/** The k-th diagonal below the main one. */
export function subdiagonal(a: Band, k: number): VectorOperand {
  return a.above === 0 ? a.diagonal(-k) : a.diagonal(k).conjugate();
}

export function setSubdiagonal(a: Band, k: number, x: VectorOperand): void {
  copyVector(a.above === 0 ? x : x.conjugate(), storedDiagonal(a, k));
}

export function storedDiagonal(a: Band, k: number): Vector {
  return a.diagonal(a.above === 0 ? -k : k);
}

/** Copies `width` subdiagonals; if `mirrored`, to the matrix with rows and columns in reverse order. */
export function copyDiagonals(from: Band, to: Band, width: number, mirrored = false): void {
  for (let k = 0; k <= width; k++) {
    const x = subdiagonal(from, k);
    setSubdiagonal(to, k, mirrored ? x.reversed().conjugate() : x);
  }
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
