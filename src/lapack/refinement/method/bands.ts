/** Parts and copies of bands. */
import { Band } from '../../../core/band';
import { ZERO } from '../../../core/scalar';
import { mark, release, scratchMatrix } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { copyBand, fill } from '../../../kernels/copy';

/** The diagonals from the `below`-th under the main one to the `above`-th over it, in the leading columns. */
export function diagonals(a: Band, below: number, above: number, cols = a.cols): Band {
  return new Band(a.data, a.origin, a.rows, cols, below, above, a.rowStride, a.step, a.growth);
}

/** A triangle without its diagonal. */
export function offDiagonal(t: Band): Band {
  return t.below === 0 ? diagonals(t, -1, t.above) : diagonals(t, t.below, -1);
}

/** Runs a dense algorithm on a block that reaches outside the band. It finds zeros there, and what it leaves there is lost. */
export function asDenseBlock<Result>(
  a: Band,
  [i, j, rows, cols]: [i: number, j: number, rows: number, cols: number],
  update: (block: Matrix) => Result,
): Result {
  const start = mark();
  const block = scratchMatrix(rows, cols);
  const [below, above] = [a.below - i + j, a.above + i - j];
  const stored = new Band(a.data, a.at(i, j), rows, cols, below, above, a.rowStride, a.step, 0);
  const dense = new Band(block.data, block.offset, rows, cols, below, above, block.rowStride, block.colStride, 0);
  fill(block, ZERO);
  copyBand(stored, dense);
  const result = update(block);
  copyBand(dense, stored);
  release(start);
  return result;
}
