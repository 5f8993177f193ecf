/** The ways to solve a tridiagonal eigenproblem, among which the drivers choose. */
import { DIVIDE_LEAF } from '../../../core/blocking';
import { real } from '../../../core/precision';
import { mark, release, scratchDoubles, scratchRealMatrix } from '../../../core/real-scratch';
import type { RealMatrix } from '../../../core/views';
import { copyVector, fill } from '../../../kernels/copy';
import { divideAndConquer } from './divide';
import { inverseIteration } from './inverse-iteration';
import { qrIteration } from './qr-iteration';
import { multipleRepresentations } from './representations';
import {
  type Selection,
  countOf,
  findValues,
  positionsOf,
  refineValues,
  returnedAsSingle,
  shareOut,
} from './selection';
import { type Block, type Tridiagonal, cloneTridiagonal, scaleValues, sortPairs } from './tridiagonal';

/** Eigenvalues in increasing order, their vectors if those were wanted, and INFO. All lie in scratch. */
export interface Eigenpairs {
  values: Float64Array;
  vectors: RealMatrix | null;
  info: number;
}

/** Solves 2^exponent T, and destroys T. */
export type TridiagonalMethod = (t: Tridiagonal, wantsVectors: boolean, exponent: number) => Eigenpairs;

/** A block's eigenvalues at some positions, and their vectors. `bisect` explains `roundedFrom`. */
interface Wanted {
  positions: Int32Array;
  values: Float64Array;
  z: RealMatrix;
  roundedFrom: number;
}

/** Finds them. Returns false on failure. */
export type BlockMethod = (block: Block, wanted: Wanted) => boolean;

export function allPairs(t: Tridiagonal, wantsVectors: boolean, exponent: number): Eigenpairs {
  const vectors = wantsVectors ? scratchRealMatrix(t.d.length, t.d.length) : null;
  const info = vectors ? divideAndConquer(t, vectors) : qrIteration(t, null);
  scaleValues(t.d, exponent);
  return { values: t.d, vectors, info };
}

/** The values come from bisection. */
export function selectedPairs(selection: Selection, findPairs: BlockMethod): TridiagonalMethod {
  return (t, wantsVectors, exponent) => {
    const shares = shareOut(t, selection, exponent);
    const values = scratchDoubles(countOf(shares));
    const vectors = wantsVectors ? scratchRealMatrix(t.d.length, values.length) : null;
    if (vectors) real(fill)(vectors, 0);
    let info = 0;
    let column = 0;
    for (const share of shares.filter(({ start, end }) => start < end)) {
      const start = mark();
      const { block } = share;
      const positions = positionsOf(share);
      const own = values.subarray(column, column + positions.length);
      const z = vectors?.block(block.first, column, block.d.length, own.length);
      if (z?.rows === 1) z.set(0, 0, 1);
      const roundedFrom = returnedAsSingle(block.undo + exponent);
      if (!z || z.rows === 1) findValues(block, positions, own, roundedFrom);
      else if (!findPairs(block, { positions, values: own, z, roundedFrom })) info += own.length;
      scaleValues(own, block.undo + exponent);
      column += own.length;
      release(start);
    }
    if (shares.length > 1) sortPairs(values, vectors);
    return { values, vectors, info };
  };
}

/** It needs room for all vectors of the block, and is the last resort of the other methods. */
export function byDivision(block: Block, { positions, values, z, roundedFrom }: Wanted): boolean {
  const start = mark();
  const all = scratchRealMatrix(z.rows, z.rows);
  const t = cloneTridiagonal(block);
  const info = divideAndConquer(t, all);
  refineValues(block, positions, t.d, values, roundedFrom);
  positions.forEach((position, j) => real(copyVector)(all.column(position), z.column(j)));
  release(start);
  return info === 0;
}

export function byInverseIteration(block: Block, wanted: Wanted): boolean {
  const { positions, values, z } = wanted;
  findValues(block, positions, values);
  return inverseIteration(block, values, z) || byDivision(block, wanted);
}

export function byRepresentations(block: Block, wanted: Wanted): boolean {
  const { positions, values, z } = wanted;
  findValues(block, positions, values);
  return (
    multipleRepresentations(block, positions, values, z) ||
    inverseIteration(block, values, z) ||
    byDivision(block, wanted)
  );
}

/** The fastest in O(n) time and memory for each vector. */
export function inLinearTime(block: Block, wanted: Wanted): boolean {
  return (wanted.z.rows <= DIVIDE_LEAF ? byDivision : byRepresentations)(block, wanted);
}

/** The fastest after a reduction, which has taken O(n^3) time already. */
export function afterReduction(block: Block, wanted: Wanted): boolean {
  return (2 * wanted.z.cols > wanted.z.rows ? byDivision : inLinearTime)(block, wanted);
}
