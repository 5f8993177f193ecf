import { type Reals, real } from '../../../../core/precision';
import { scratchIntegers, scratchRealVector } from '../../../../core/real-scratch';
import { QUEUED_SWEEPS, TINY_MATRIX } from '../../../../core/tuning';
import type { RealMatrix } from '../../../../core/views';
import { type Sweeps, applySweeps } from '../../../../kernels/sweeps';
import { rotateTiny } from '../../../../kernels/tiny';

/** The vectors of one side of a bidiagonal matrix: the contiguous columns of any number of matrices. */
export interface RotatedVectors {
  readonly targets: RealMatrix[];
  /** Announces `length` rotations, of columns head and head + step, then head + step and head + 2 step, and so on. */
  begin(head: number, step: number, length: number): void;
  push(c: number, s: number): void;
  /** Brings the vectors up to date. */
  flush(): void;
}

export function rotatedVectors(targets: RealMatrix[], order: number): RotatedVectors {
  const isTiny = targets.length === 0 || (targets.length === 1 && targets[0].rows * order <= TINY_MATRIX);
  return isTiny ? new RotatedAtOnce(targets) : new RotatedInBatches(targets, order);
}

/** Rotates at once, in the time that the next rotation waits for its square root. */
class RotatedAtOnce implements RotatedVectors {
  private column = 0;
  private step = 0;

  constructor(readonly targets: RealMatrix[]) {}

  begin(head: number, step: number): void {
    this.column = head;
    this.step = step;
  }

  push(c: number, s: number): void {
    if (this.targets.length > 0) real(rotateTiny)(this.targets[0], this.column, (this.column += this.step), c, s);
  }

  flush(): void {}
}

/** Rotations wait here until there are enough to apply them in cache. */
class RotatedInBatches implements RotatedVectors {
  private readonly sweeps: Sweeps;
  private readonly data: Reals;
  private readonly end: number;
  private next: number;

  constructor(
    readonly targets: RealMatrix[],
    order: number,
  ) {
    const room = scratchRealVector(2 * order * QUEUED_SWEEPS);
    const table = scratchIntegers(3 * 4 * QUEUED_SWEEPS);
    this.sweeps = { count: 0, table, rotations: room.offset, first: 0, last: 0 };
    this.data = room.data;
    this.next = room.offset;
    this.end = room.offset + room.length;
  }

  begin(head: number, step: number, length: number): void {
    const { sweeps } = this;
    if (this.next + 2 * length > this.end || 3 * sweeps.count === sweeps.table.length) this.flush();
    const tail = head + step * length;
    sweeps.first = Math.min(head, tail, sweeps.count > 0 ? sweeps.first : head);
    sweeps.last = Math.max(head, tail, sweeps.count > 0 ? sweeps.last : head);
    const at = 3 * sweeps.count++;
    sweeps.table[at] = head;
    sweeps.table[at + 1] = step;
    sweeps.table[at + 2] = length;
  }

  push(c: number, s: number): void {
    this.data[this.next++] = c;
    this.data[this.next++] = s;
  }

  flush(): void {
    if (this.sweeps.count === 0) return;
    for (const target of this.targets) real(applySweeps)(this.sweeps, target);
    this.sweeps.count = 0;
    this.next = this.sweeps.rotations;
  }
}
