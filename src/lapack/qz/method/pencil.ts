import { setIdentity } from '../../../aux/storage/laset';
import { scratchMatrix } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { clone } from '../../../kernels/copy';
import { blockFrom } from '../../schur/method/blocks';

/** Two square matrices of one order. */
export interface Pair {
  a: Matrix;
  b: Matrix;
}

/** A pair under transformations that keep Q A Z^H and Q B Z^H. Q or Z is null where it is not wanted. */
export interface Pencil extends Pair {
  q: Matrix | null;
  z: Matrix | null;
}

/** A pencil that has its Q and Z. */
export interface Decomposition extends Pencil {
  q: Matrix;
  z: Matrix;
}

/** A copy of a pair, with the identity for Q and Z. */
export function detach({ a, b }: Pair): Decomposition {
  const [q, z] = [scratchMatrix(a.rows, a.rows), scratchMatrix(a.rows, a.rows)];
  setIdentity(q);
  setIdentity(z);
  return { a: clone(a), b: clone(b), q, z };
}

/** The rows and columns from `start` to `end` of both matrices. */
export function diagonalBlock({ a, b }: Pair, start: number, end: number): Pair {
  return { a: a.block(start, start, end - start, end - start), b: b.block(start, start, end - start, end - start) };
}

/** The first rows of the blocks of which a row is selected; null selects all. */
export function selectedBlocks(a: Matrix, select: Int32Array | null): number[] {
  const starts = [];
  for (let j = 0; j < a.rows; j += blockFrom(a, j)) {
    if (!select || select[j] || select[j + blockFrom(a, j) - 1]) starts.push(j);
  }
  return starts;
}

export function rowsOfBlocks(a: Matrix, starts: number[]): number {
  return starts.reduce((rows, j) => rows + blockFrom(a, j), 0);
}
