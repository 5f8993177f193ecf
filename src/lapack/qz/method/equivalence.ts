import { ZERO } from '../../../core/scalar';
import type { Matrix } from '../../../core/views';
import { type PencilWindow, rotationToRight } from '../../../kernels/pencil-bulge';
import { TransformLog } from '../../../kernels/pencil-log';
import { type Rotation, lartg } from '../../../kernels/rotation';
import { rotateColumns } from '../../../kernels/vector';
import { LOG_CAPACITY } from '../tuning';
import type { Pencil } from './pencil';

/**
 * Unitary transformations of a nearly triangular pencil. They act at once inside a window on the diagonal, which is all
 * that the next one depends on, and reach the rest of the pencil, Q and Z in batches. The window starts as the whole.
 */
export class Equivalence implements Pencil, PencilWindow {
  readonly a: Matrix;
  readonly b: Matrix;
  readonly q: Matrix | null;
  readonly z: Matrix | null;
  readonly left: TransformLog;
  readonly right: TransformLog;
  start = 0;
  end: number;
  /** The rows above `reachStart` and the columns from `reachEnd` on are not kept up to date. */
  reachStart = 0;
  reachEnd: number;

  constructor({ a, b, q, z }: Pencil) {
    this.a = a;
    this.b = b;
    this.q = q;
    this.z = z;
    this.end = this.reachEnd = a.rows;
    const capacity = Math.max(a.rows, LOG_CAPACITY);
    this.left = new TransformLog(capacity);
    this.right = new TransformLog(capacity);
  }

  focus(start: number, end: number): void {
    this.flush();
    this.start = start;
    this.end = end;
  }

  /** Brings all that lies outside the window up to date. */
  flush(): void {
    const { left, right, start, end, reachStart, reachEnd } = this;
    if (end < reachEnd) {
      left.applyTo(this.a.sliceColumns(end, reachEnd).transposed());
      left.applyTo(this.b.sliceColumns(end, reachEnd).transposed());
    }
    if (reachStart < start) {
      right.applyTo(this.a.sliceRows(reachStart, start));
      right.applyTo(this.b.sliceRows(reachStart, start));
    }
    if (this.q) left.applyTo(this.q, 0, -1);
    if (this.z) right.applyTo(this.z);
    left.count = right.count = 0;
  }

  /** Makes room in both logs. */
  reserve(records: number): void {
    if (Math.max(this.left.count, this.right.count) + records > this.left.capacity) this.flush();
  }

  /** Rotates the rows i and i + 1, which are zero before column `from`. */
  rotateRows(i: number, rotation: Rotation, from: number): void {
    const { a, b, end } = this;
    this.reserve(1);
    this.left.addRotation(i, rotation);
    rotateColumns(a.transposed(), i, i + 1, rotation.c, rotation.s, from, end);
    rotateColumns(b.transposed(), i, i + 1, rotation.c, rotation.s, from, end);
  }

  /** Rotates the columns j and j + 1, which are zero from row `to` on. */
  rotateColumns(j: number, rotation: Rotation, to: number): void {
    this.reserve(1);
    this.right.addRotation(j, rotation);
    rotateColumns(this.a, j, j + 1, rotation.c, rotation.s, this.start, to);
    rotateColumns(this.b, j, j + 1, rotation.c, rotation.s, this.start, to);
  }

  /** Clears element (i, j) of A or B against the one above it. */
  clearByRows(matrix: Matrix, i: number, j: number, from: number): void {
    this.rotateRows(i - 1, lartg(matrix.get(i - 1, j), matrix.get(i, j)), from);
    matrix.set(i, j, ZERO);
  }

  /** Clears element (i, j) of A or B against the one to its right. */
  clearByColumns(matrix: Matrix, i: number, j: number, to: number): void {
    this.rotateColumns(j, rotationToRight(matrix.get(i, j), matrix.get(i, j + 1)), to);
    matrix.set(i, j, ZERO);
  }
}
