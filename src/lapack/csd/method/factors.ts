import { gatherColumns } from '../../../aux/storage/lapmt';
import { WIDTH } from '../../../core/scalar';
import type { Matrix } from '../../../core/views';
import { clone, copy } from '../../../kernels/copy';
import type { Factors } from './reduction';

/** The factors, from the arrays in which LAPACK has U1, U2, V1^H and V2^H, or their transposes. */
export function factorsOf(isTransposed: boolean, arrays: Factors): Factors {
  return arrays.map((a, i) => (a && i < 2 === isTransposed ? a.transposed() : a));
}

/** Runs an algorithm that updates matrices on contiguous columns: their own, or those of copies. */
export function byColumnsOfAll<T extends Matrix | null, Result>(all: T[], update: (all: T[]) => Result): Result {
  const contiguous = all.map((a) => (a && a.rowStride !== WIDTH ? (clone(a) as T) : a));
  const result = update(contiguous);
  contiguous.forEach((a, i) => a && a !== all[i] && copy(a, all[i]!));
  return result;
}

/** Moves the first `count` columns behind the others that come before `end`. */
export function moveBehind(a: Matrix | null, count: number, end = a?.cols ?? 0): void {
  if (!a) return;
  gatherColumns(
    a.sliceColumns(0, end),
    Array.from({ length: end }, (_, j) => (j + count) % end),
  );
}
