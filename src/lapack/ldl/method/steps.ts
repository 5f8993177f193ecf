/** The steps of an elimination, and the ways in which IPIV records them. */
import { lacpy } from '../../../aux/storage/lacpy';
import { scratchIntegers, scratchMatrix } from '../../../core/scratch';
import type { Matrix, Vector } from '../../../core/views';

export type PivotRule = 'Bunch-Kaufman' | 'rook';

/** By the columns of the lower triangle that `inStepOrder` gives. */
export interface Steps {
  /** The row, counted from 1, with which each was exchanged. */
  rows: Int32Array;
  /** The order of the block of D that starts in each column: 1, or 2 and then 0. */
  sizes: Int32Array;
}

/** U D U' is L D L' in reverse order. */
export function inStepOrder(uplo: 'U' | 'L', a: Matrix): Matrix {
  return uplo === 'U' ? a.reversed() : a;
}

/** That lower triangle, in scratch with contiguous columns. The rest is arbitrary. */
export function cloneInStepOrder(uplo: 'U' | 'L', a: Matrix): Matrix {
  const lower = scratchMatrix(a.rows, a.cols);
  lacpy('L', inStepOrder(uplo, a), lower);
  return lower;
}

export function vectorInStepOrder(uplo: 'U' | 'L', x: Vector): Vector {
  return uplo === 'U' ? x.reversed() : x;
}

/** A row's number, counted from 1, into or out of the order of the steps. 0 stays 0, as INFO needs. */
export function renumbered(uplo: 'U' | 'L', n: number, row: number): number {
  return uplo === 'U' && row > 0 ? n + 1 - row : row;
}

export function emptySteps(n: number): Steps {
  return { rows: scratchIntegers(n), sizes: scratchIntegers(n) };
}

/** Bunch and Kaufman never exchange the first row of a pair, and so record the second exchange twice. */
export function writePivots(rule: PivotRule, uplo: 'U' | 'L', { rows, sizes }: Steps, ipiv: Int32Array): void {
  const n = rows.length;
  for (let k = 0; k < n; k++) {
    const row = renumbered(uplo, n, rows[sizes[k] === 2 && rule !== 'rook' ? k + 1 : k]);
    ipiv[renumbered(uplo, n, k + 1) - 1] = sizes[k] === 1 ? row : -row;
  }
}

/** A pair is known by its second pivot, since the reference's syconvf leaves the first one positive. */
export function readPivots(rule: PivotRule, uplo: 'U' | 'L', ipiv: Int32Array): Steps {
  const n = ipiv.length;
  const { rows, sizes } = emptySteps(n);
  for (let k = n - 1; k >= 0; k--) {
    const pivot = ipiv[renumbered(uplo, n, k + 1) - 1];
    sizes[k] = k + 1 < n && sizes[k + 1] === 0 ? 2 : pivot < 0 ? 0 : 1;
    rows[k] = sizes[k] === 2 && rule !== 'rook' ? k + 1 : renumbered(uplo, n, Math.abs(pivot));
  }
  return { rows, sizes };
}
