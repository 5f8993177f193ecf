import { clearBelowDiagonal } from '../../aux/storage/laset';
import { routine } from '../../core/routine';
import { ZERO, isZero } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { TransformLog } from '../../kernels/pencil-log';
import { rotationToRight } from '../../kernels/pencil-bulge';
import { lartg } from '../../kernels/rotation';
import { rotateColumns } from '../../kernels/vector';
import { reduction, started } from './arguments';
import type { Pencil } from './method/pencil';
import { REDUCTION_PANEL, TRIANGLE_BLOCK } from './tuning';

/** Clears column j under the subdiagonal from the bottom up, and logs the rotations of the rows. */
function clearColumn(a: Matrix, j: number, end: number, left: TransformLog): void {
  for (let i = end - 2; i > j; i--) {
    if (isZero(a.get(i + 1, j))) continue;
    const rotation = lartg(a.get(i, j), a.get(i + 1, j));
    left.addRotation(i, rotation);
    a.set(i, j, rotation.r);
    a.set(i + 1, j, ZERO);
  }
}

/** Applies those rotations to a triangular B, which becomes Hessenberg. Each block of columns needs only the later ones. */
function rotateTriangle(b: Matrix, j: number, left: TransformLog, from: number): void {
  for (let end = b.cols; end > j + 1; end -= TRIANGLE_BLOCK) {
    while (from < left.count && left.column(from) >= end) from++;
    left.applyTo(b.sliceColumns(Math.max(j + 1, end - TRIANGLE_BLOCK), end).transposed(), from);
  }
}

/** Makes B triangular again from the right, in its rows from `top` on. */
function restoreTriangle(b: Matrix, j: number, top: number, end: number, right: TransformLog): void {
  for (let i = end - 2; i > j; i--) {
    if (isZero(b.get(i + 1, i))) continue;
    const rotation = rotationToRight(b.get(i + 1, i), b.get(i + 1, i + 1));
    right.addRotation(i, rotation);
    rotateColumns(b, i, i + 1, rotation.c, rotation.s, top, i + 2);
    b.set(i + 1, i, ZERO);
  }
}

/**
 * Moler and Stewart's reduction of the rows and columns from `start` to `end`. The rotations of a column are applied as
 * one sweep, and those of a panel together to all that the panel does not depend on. B must have zeros under its diagonal.
 */
export function gghrd({ a, b, q, z }: Pencil, start: number, end: number): void {
  const stack = mark();
  const left = new TransformLog(REDUCTION_PANEL * (end - start));
  const right = new TransformLog(left.capacity);
  for (let panel = start; panel < end - 2; panel += REDUCTION_PANEL) {
    const top = panel === 0 ? 0 : panel + 1;
    for (let j = panel; j < Math.min(panel + REDUCTION_PANEL, end - 2); j++) {
      const [leftFrom, rightFrom] = [left.count, right.count];
      clearColumn(a, j, end, left);
      left.applyTo(a.from(0, j + 1).transposed(), leftFrom);
      rotateTriangle(b, j, left, leftFrom);
      restoreTriangle(b, j, top, end, right);
      right.applyTo(a.sliceRows(top, end), rightFrom);
    }
    right.applyTo(a.sliceRows(0, top));
    right.applyTo(b.sliceRows(0, top));
    if (q) left.applyTo(q, 0, -1);
    if (z) right.applyTo(z);
    left.count = right.count = 0;
  }
  // Rotated zeros may have become -0, or NaN.
  clearBelowDiagonal(b);
  release(stack);
}

routine(
  { s: 'sgghrd', d: 'dgghrd', c: 'cgghrd', z: 'zgghrd' },
  'Reduces A and a triangular B to the Hessenberg H = Q^H A Z and the triangular T = Q^H B Z.',
)
  .with(reduction)
  .info()
  .runs(({ compq, compz, ilo, ihi, a, b, q, z }) =>
    gghrd({ a, b, q: started(compq, q), z: started(compz, z) }, ilo - 1, ihi),
  );
